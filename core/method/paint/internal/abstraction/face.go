package abstraction

import (
	"image"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/recipe"
)

const (
	// The features lie within featuresBy of a face's radius, and count fully within featuresFrom.
	featuresFrom, featuresBy = 0.65, 1.0
	// Skin is looked for up to skinReach radii away, as colours within skinFrom levels of the face's, and at most skinBy.
	skinReach, skinFrom, skinBy = 1.6, 35.0, 70.0
	// The outline of the head lies within headReach radii, and counts by headWeight of 255.
	headReach, headWeight = 2.0, 100
	// featureRelief is the contrast that features get, in levels, if that takes a gain of no more than mostFeatureGain.
	featureRelief, mostFeatureGain = 26, 2.5
	// headroom is how many levels within the painting's range a face's tone must lie, for its features to show.
	headroom = 30
)

// A Face is a circle from brow to chin, in pixels.
type Face struct{ X, Y, Radius float64 }

// FacesOf returns the faces that marks circle, on a canvas of a size.
func FacesOf(marks []recipe.Mark, canvas image.Point) (faces []Face) {
	for _, mark := range marks {
		for _, centre := range stencil.Path(mark, canvas) {
			faces = append(faces, Face{centre.X, centre.Y, max(1, mark.Size*float64(raster.ShortSide(canvas)))})
		}
	}
	return faces
}

// distance is in radii. A face is narrower than it is tall.
func (f Face) distance(x, y int) float64 {
	return exact.Hypot(1.15*(float64(x)+0.5-f.X), float64(y)+0.5-f.Y) / f.Radius
}

func (f Face) bounds(radii float64, within image.Rectangle) image.Rectangle {
	r := float64(radii*f.Radius) + 1
	return image.Rect(int(f.X-r), int(f.Y-r), int(f.X+r), int(f.Y+r)).Intersect(within)
}

// Features returns, up to 255, how far each cell of a canvas lies among the features of a face.
func Features(faces []Face, canvas image.Point) (mask raster.Plane[uint8], step int) {
	if len(faces) > 0 {
		mask = raster.NewPlane[uint8](image.Rectangle{Max: canvas.Div(cell).Add(image.Pt(1, 1))})
	}
	for _, f := range faces {
		area := f.bounds(headReach, image.Rectangle{Max: canvas})
		for y := area.Min.Y / cell; y <= area.Max.Y/cell; y++ {
			for x := area.Min.X / cell; x <= area.Max.X/cell; x++ {
				d := f.distance(x*cell, y*cell)
				mask.Set(x, y, max(mask.At(x, y), uint8(255*exact.Ramp(d, featuresBy, featuresFrom)), uint8(headWeight*exact.Ramp(d, headReach, skinReach))))
			}
		}
	}
	return mask, cell
}

// portray returns the area around a face as the photo has it, in its own lightness and with its features brought out.
// The alpha is the gain with which it should cover the rest. A face outside the photo gives nil.
func (f Face) portray(photo *image.NRGBA, g colourmap.Gamut) *image.NRGBA {
	area, inner := f.bounds(skinReach, photo.Rect), f.bounds(featuresFrom*0.8, photo.Rect)
	if inner.Empty() {
		return nil
	}
	out := raster.Pad(photo, area)
	raster.SetAlpha(out, 255)
	soft, greys := raster.Blur(out, 1), colour.Greys(raster.Blur(out, min(0.8, f.Radius/80)))
	surround, skin := raster.Blur(greys, min(12, 0.2*f.Radius)), colour.MomentsOf(raster.Crop(out, inner))
	shapes := raster.Pad(raster.MidGrey(inner), inner)
	raster.MixEvenly(shapes, greys, surround, 1)
	contrast := colour.MomentsOf(shapes)
	raster.MixEvenly(out, greys, surround, max(1, min(mostFeatureGain, featureRelief/(1+contrast.Deviation(0))))-1)

	mean := colourmap.Colour{skin.Mean(0), skin.Mean(1), skin.Mean(2)}
	tone := int(colour.Luma(uint8(mean[0]), uint8(mean[1]), uint8(mean[2])))
	darkest, lightest := g.Tones()
	margin := min(headroom, (lightest-darkest)/2)
	grey := func(level int) *image.NRGBA { return raster.Flat([4]byte{byte(level), byte(level), byte(level)}, area) }
	raster.MixEvenly(out, grey(max(darkest+margin, min(lightest-margin, tone))), grey(tone), 1)

	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := raster.Words(out, y)
		for i, pixel := range raster.Words(soft, y) {
			r, g, b := colour.Channels(pixel)
			distance, unlike := f.distance(area.Min.X+i, y), mean.Distance(colourmap.Colour{float64(r), float64(g), float64(b)})
			cover := max(exact.Ramp(distance, featuresBy, featuresFrom), exact.Ramp(distance, skinReach, 1.2)*exact.Ramp(unlike, skinBy, skinFrom))
			row[i] = row[i]&^raster.Solid | uint32(cover*kernel.UnitGain)<<24
		}
	}
	return out
}
