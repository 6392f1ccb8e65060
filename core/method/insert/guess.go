package insert

import (
	"image"
	"slices"

	"impasto/core/internal/measure/segment"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/recipe"
)

// An oval is a guess at where an object lies: about the middle of its photo.
type oval struct {
	// radius is 1 where it touches the frame.
	radius float64
	// doubt is how far what is open to the frame counts as background even so. That frees a rocket of
	// its sky, but can cost a close-up its cheeks, so guesses are made both ways.
	doubt float64
}

var ovals = [...]oval{{0.35, 0}, {0.65, 0}, {0.95, 0}, {0.65, 0.8}, {0.95, 0.8}}

// ajar is the enclosure below which a place is in doubt.
const ajar = 0.35

func (o oval) prior(size image.Point) segment.Prior {
	bounded := func(v float64) float64 { return max(-1, min(1, v)) }
	return func(x, y, enclosure float64) float64 {
		central := bounded(2 * (o.radius - exact.Hypot(2*x/float64(size.X)-1, 2*y/float64(size.Y)-1)))
		return central + float64(o.doubt*min(0, bounded(4*(enclosure-ajar))-central))
	}
}

// segmentObject makes a photo's background transparent. If nothing stands out, it keeps an oval.
func segmentObject(p *image.NRGBA, scribbles []recipe.Mark) {
	size := atMost(p.Rect.Size(), smallPixels)
	var priors []segment.Prior
	for _, o := range ovals {
		priors = append(priors, o.prior(size))
	}
	drawn := hints(size, scribbles)
	mask := segment.Cut(colour.LabPicture(raster.Resize(p, size)), drawn, priors...)
	if !slices.Contains(mask.Pix, 255) {
		whole := oval{radius: 1}.prior(size)
		for i, hint := range drawn.Pix {
			if hint != segment.Drop && whole(float64(i%size.X)+0.5, float64(i/size.X)+0.5, 1) > 0 {
				mask.Pix[i] = 255
			}
		}
	}
	raster.CopyAlpha(p, raster.Resize(smoothed(mask, 2), p.Rect.Size()))
}

const (
	// cropped is the share of a side of the photo that an object must touch to be frayed there.
	cropped = 0.2
	// fadeDepth is the width of the fade, as a share of the photo's short side.
	fadeDepth = 0.12
	// arch is how far the fade curves inward at the ends of the cropped stretch, as a share of that
	// stretch. Less of it leaves a straighter edge, and more of the object.
	arch = 0.16
)

// fray fades an object out along an arch wherever the photo's frame crops it, so that it ends in
// strokes and not in a straight line.
func fray(p *image.NRGBA) {
	size, before := p.Rect.Size(), slices.Clone(raster.AllWords(p))
	short := float64(min(size.X, size.Y))
	for _, side := range [...]struct{ start, along, inward, length int }{
		{0, 1, size.X, size.X}, {len(before) - size.X, 1, -size.X, size.X}, {0, size.X, 1, size.Y}, {size.X - 1, size.X, -1, size.Y},
	} {
		var touching []int
		for i := range side.length {
			if before[side.start+i*side.along]>>24 >= solid {
				touching = append(touching, i)
			}
		}
		if float64(len(touching)) < cropped*float64(side.length) {
			continue
		}
		first, last := touching[0], touching[len(touching)-1]
		for i := range side.length {
			off := min(1, max(float64(2*i-first-last), float64(first+last-2*i))/float64(last+1-first))
			rise, depth := float64(arch*min(short, float64(last-first))*off*off), float64(fadeDepth*short)
			for k := range int(rise + depth) {
				alpha := &p.Pix[4*(side.start+i*side.along+k*side.inward)+3]
				*alpha = uint8(float64(*alpha) * max(0, float64(k)-rise) / depth)
			}
		}
	}
}
