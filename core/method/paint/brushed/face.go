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
	"impasto/core/internal/pixel/stencil"
	"impasto/core/method/paint/internal/look"
)

// A head lies within faceReach radii of its face, and its body's skin within bodyWidth to either side and bodyLength below.
const faceReach, bodyWidth, bodyLength = 1.6, 4.5, 9

// A face is a circle from brow to chin, with the colour of its skin in the photo.
type face struct {
	centre vec
	radius float64
	skin   brush.Colour
}

func (c *composition) faces() (faces []face) {
	for _, mark := range c.job.MarksOf(look.Face) {
		centre := stencil.InPixels(mark.Points[0], c.Size)
		found := face{centre: geometry.V(centre.X, centre.Y), radius: max(1, mark.Size*float64(raster.ShortSide(c.Size)))}
		inner := found.centre.Around(0.45 * found.radius).Intersect(c.Bounds())
		if inner.Empty() {
			continue
		}
		// The lighter half leaves out eyes, hair and shadow.
		colours := colourmap.SampleAll(nil, raster.Moved(raster.Crop(c.Photo, inner), image.Point{}))[0][:256]
		mean, n := meanLuma(colours), int32(0)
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
	hue := exact.Ramp(math.Abs(in.Y), 0.06+float64(0.3*vivid), 0.03+float64(0.15*vivid))
	saturation := exact.Ramp(in.X, float64(0.3*vivid)-0.03, float64(0.55*vivid)-0.02) * exact.Ramp(in.X, float64(2.3*vivid)+0.06, float64(1.7*vivid)+0.03)
	return hue * saturation * exact.Ramp(other/own, 0.25, 0.45) * exact.Ramp(other/own, 1.9, 1.5)
}

// skinAt returns from 0 to 1 how far a place of a colour is the face or its body's skin.
func (f *face) skinAt(at vec, c brush.Colour) float64 {
	d, way := f.distance(at), at.Minus(f.centre).Times(1/f.radius)
	body := exact.Ramp(math.Abs(way.X), bodyWidth, 3) * exact.Ramp(way.Y, 0.3, 1) * exact.Ramp(way.Y, bodyLength, 7)
	if near := exact.Greater(body, exact.Ramp(d, faceReach, 1.25)); near > 0 {
		warm := exact.Ramp(float64(c.R-c.B), 0, 12) * exact.Ramp(float64(c.Luma())/float64(f.skin.Luma()+1), 0.2, 0.4)
		neck := exact.Ramp(math.Abs(way.X), 1.3, 0.9) * exact.Ramp(way.Y, 0.3, 1) * exact.Ramp(way.Y, 3.5, 2.5)
		return exact.Greater(exact.Greater(exact.Ramp(d, 0.85, 0.65), warm*exact.Greater(neck, exact.Ramp(d, 1.25, 1.05))), near*f.likeness(c))
	}
	return 0
}

// skinMask returns a picture of half a photo's size, whose red is the gain of skin. It is nil where there are no faces.
func skinMask(photo *image.NRGBA, frame brush.Frame, faces []face) *image.NRGBA {
	if len(faces) == 0 {
		return nil
	}
	half, frame := raster.Halve(photo), frame.Halved(1)
	mask := image.NewNRGBA(half.Rect)
	for i := range faces {
		f := &faces[i]
		reach := geometry.V(bodyWidth, faceReach).Times(f.radius)
		area := image.Rectangle{frame.To(f.centre.Minus(reach)).Pixel(), frame.To(f.centre.Plus(f.radius, geometry.V(bodyWidth, bodyLength))).Pixel()}.Intersect(half.Rect)
		for y := area.Min.Y; y < area.Max.Y; y++ {
			for x, row := area.Min.X, raster.Words(half, y); x < area.Max.X; x++ {
				gain := &mask.Pix[mask.PixOffset(x, y)]
				*gain = max(*gain, byte(kernel.UnitGain*f.skinAt(frame.From(geometry.CentreOf(image.Pt(x, y))), brush.ColourOf(row[x]))))
			}
		}
	}
	return raster.Blur(mask, 1)
}

// nearest returns the face that is fewest radii from a place.
func nearest(faces []face, at vec) *face {
	best := &faces[0]
	for i := 1; i < len(faces); i++ {
		if faces[i].distance(at) < best.distance(at) {
			best = &faces[i]
		}
	}
	return best
}
