package brushed

import (
	"image"
	"math"

	"impasto/core/internal/brush"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/method/paint/internal/abstraction"
	"impasto/core/method/paint/internal/look"
)

// faceRadius is a face's radius in pixels of its own sheet, and faceReach how many radii that reaches each way.
const faceRadius, faceReach = 96, 1.5

// A face is a circle from brow to chin, with the colour of its skin in the photo.
type face struct {
	centre vec
	radius float64
	skin   brush.Colour
}

func (c *composition) faces() (faces []face) {
	for _, f := range abstraction.FacesOf(c.Job.MarksOf(look.Face), c.Size) {
		found := face{centre: geometry.V(f.X, f.Y), radius: f.Radius}
		inner := found.centre.Around(0.45 * f.Radius).Intersect(c.Bounds())
		if inner.Empty() {
			continue
		}
		// The lighter half leaves out eyes, hair and shadow.
		colours := colourmap.SampleAll(nil, raster.Moved(raster.Crop(c.Photo, inner), image.Point{}))[0][:256]
		mean := 0.0
		for _, colour := range colours {
			mean += colour.Luma() / float64(len(colours))
		}
		n := int32(0)
		for _, colour := range colours {
			if colour.Luma() >= 0.85*mean {
				found.skin, n = found.skin.Plus(brush.Colour{R: int32(colour[0]), G: int32(colour[1]), B: int32(colour[2])}), n+1
			}
		}
		found.skin = found.skin.Over(max(1, n))
		faces = append(faces, found)
	}
	return faces
}

// distance is in radii. A face is narrower than it is tall.
func (f *face) distance(at vec) float64 {
	d := at.Minus(f.centre)
	return exact.Hypot(1.2*d.X, d.Y) / f.radius
}

// likeness returns from 0 to 1 how well a colour passes for the face's skin in another light.
func (f *face) likeness(c brush.Colour) float64 {
	own, other := float64(f.skin.Luma()+12), float64(c.Luma()+12)
	a, b := f.skin.Chroma(), c.Chroma()
	axis := geometry.V(float64(a.R), float64(a.B)).Times(1 / own)
	in := geometry.V(float64(b.R), float64(b.B)).Times(1 / other).In(axis.Unit())
	vivid := axis.Length()
	hue := exact.Ramp(math.Abs(in.Y), 0.06+0.3*vivid, 0.03+0.15*vivid)
	saturation := exact.Ramp(in.X, 0.3*vivid-0.03, 0.55*vivid-0.02) * exact.Ramp(in.X, 2.3*vivid+0.06, 1.7*vivid+0.03)
	return hue * saturation * exact.Ramp(other/own, 0.25, 0.45) * exact.Ramp(other/own, 1.9, 1.5)
}

// skinAt returns from 0 to 1 how far a place of a colour is the face or its body's skin.
func (f *face) skinAt(at vec, c brush.Colour) float64 {
	d, way := f.distance(at), at.Minus(f.centre).Times(1/f.radius)
	body := exact.Ramp(math.Abs(way.X), 4.5, 3) * exact.Ramp(way.Y, 0.3, 1) * exact.Ramp(way.Y, 9, 7)
	if near := exact.Greater(body, exact.Ramp(d, 1.6, 1.25)); near > 0 {
		warm := exact.Ramp(float64(c.R-c.B), 0, 12) * exact.Ramp(float64(c.Luma())/float64(f.skin.Luma()+1), 0.2, 0.4)
		return exact.Greater(exact.Greater(exact.Ramp(d, 0.85, 0.65), warm*exact.Ramp(d, 1.25, 1.05)), near*f.likeness(c))
	}
	return 0
}

// sheet returns the sheet of a structure. Skin gets its own colours.
func (c *composition) sheet(s *structure, frame brush.Frame, faces []face) brush.Sheet {
	sheet := brush.Sheet{Frame: frame, Broad: s.broad, Fine: s.fine, Cells: s.cells(c.library.Variety)}
	sheet.Target = target(s.photo, c.palette.toned, raster.Plane[uint8]{}, exact.Lesser(24, 10*c.unit()*frame.Zoom()))
	if len(faces) == 0 {
		return sheet
	}
	half := raster.Halve(s.photo)
	mask := image.NewNRGBA(half.Rect)
	for i, pixel := range raster.AllWords(half) {
		at, skin := frame.From(geometry.CentreOf(image.Pt(i%half.Rect.Dx(), i/half.Rect.Dx())).Times(2)), 0.0
		for k := range faces {
			skin = exact.Greater(skin, faces[k].skinAt(at, brush.ColourOf(pixel)))
		}
		mask.Pix[4*i] = byte(skin * kernel.UnitGain)
	}
	mask = raster.Blur(mask, 1)
	portrait := c.palette.skin.Apply(s.photo)
	lift(portrait, 14, T("faceLift", 0.5), 16)
	raster.Mix(sheet.Target, portrait, sheet.Target, raster.Resize(mask, s.photo.Rect.Max), 0)
	for i := range sheet.Cells.Pix {
		cell := &sheet.Cells.Pix[i]
		skin := exact.Clamped(float64(mask.NRGBAAt(i%sheet.Cells.Stride*2+1, i/sheet.Cells.Stride*2+1).R) / kernel.UnitGain)
		cell.Skin, cell.Cover = uint8(255*skin), skin > 0.6
		cell.Broad, cell.Fine = uint8(exact.Between(float64(cell.Broad), 9, skin)), uint8(exact.Between(float64(cell.Fine), 18, skin))
	}
	return sheet
}

// faceSheet returns a face's own sheet, from the photo at its full resolution.
func (c *composition) faceSheet(f *face, faces []face) brush.Sheet {
	photo := c.Job.Photo().NRGBA
	toPhoto := brush.FrameOf(c.Size, photo.Rect.Size())
	reach := faceReach * f.radius
	area := toPhoto.To(f.centre).Around(reach * toPhoto.Zoom())
	side := raster.RoundUp(int(2*faceReach*max(64, min(150, 1.6*f.radius/c.unit()))), brush.SheetUnit)
	part := raster.Reduce(raster.Moved(raster.Pad(photo, area), image.Point{}), image.Pt(side, side))
	frame := brush.Frame{
		Origin: toPhoto.From(geometry.V(float64(area.Min.X), float64(area.Min.Y))),
		Scale:  geometry.V(toPhoto.Scale.X*float64(side)/float64(area.Dx()), toPhoto.Scale.Y*float64(side)/float64(area.Dy())),
	}
	s := structureOf(part)
	sheet := c.sheet(&s, frame, faces)
	for i := range sheet.Cells.Pix {
		cell := &sheet.Cells.Pix[i]
		d := f.distance(frame.From(geometry.CentreOf(image.Pt(i%sheet.Cells.Stride, i/sheet.Cells.Stride)).Times(brush.CellSide)))
		inner := exact.Ramp(d, 1.05, 0.7)
		cell.Cover = d < 1.3 && cell.Skin > 128
		cell.Broad = uint8(exact.Between(exact.Lesser(250, 1.3*float64(cell.Broad)), T("faceBroad", 9), inner))
		cell.Fine = uint8(exact.Between(exact.Lesser(250, 1.2*float64(cell.Fine)), T("faceFine", 17)+12*exact.Ramp(float64(s.contrasts.Pix[i].fine), 5, 2), inner))
		if d > 1.45 {
			cell.Broad, cell.Fine = brush.Never, brush.Never
		}
	}
	return sheet
}
