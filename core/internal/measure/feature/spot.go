package feature

import (
	"image"
	"slices"

	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/order"
	"impasto/core/internal/pixel/raster"
)

// A Spot is a small area that is lighter or darker than its surround on every side, such as a lamp or an eye.
type Spot struct {
	Centre vec
	Radius float64
	// Contrast is in levels, and negative for a dark one.
	Contrast int
}

// ring is the surround of a spot, in pixels of its own octave.
var ring = [...]image.Point{{3, 0}, {-3, 0}, {0, 3}, {0, -3}, {2, 2}, {-2, 2}, {2, -2}, {-2, -2}}

// Spots returns those of a picture at the origin that have at least some contrast, the strongest first. Their radii
// double from one pixel and a half over some octaves. No two of a kind overlap.
func Spots(picture *image.NRGBA, octaves, least int) (spots []Spot) {
	var all []Spot
	for octave := 0; octave < octaves && raster.ShortSide(picture.Rect.Size()) >= 8; octave++ {
		all = append(all, spotsOf(raster.Blur(picture, 0.7), float64(int(1)<<octave), least)...)
		picture = raster.Halve(raster.EvenPart(picture))
	}
	all = order.By(all, func(s *Spot) uint32 { return uint32(255 - max(s.Contrast, -s.Contrast)) })
	for _, s := range all[:min(len(all), mostSpots)] {
		if !slices.ContainsFunc(spots, s.overlaps) {
			spots = append(spots, s)
		}
	}
	return spots
}

const mostSpots = 700

func (s *Spot) overlaps(other Spot) bool {
	d, reach := s.Centre.Minus(other.Centre), s.Radius+other.Radius
	return d.Dot(d) < reach*reach && s.Contrast*other.Contrast > 0
}

// isPeak reports whether none of a pixel's four neighbours is lighter, or by a negative sign darker.
func isPeak(levels []byte, at, stride, sign int) bool {
	for _, step := range [...]int{1, -1, stride, -stride} {
		if sign*(int(levels[at+step])-int(levels[at])) > 0 {
			return false
		}
	}
	return true
}

func spotsOf(picture *image.NRGBA, scale float64, least int) (spots []Spot) {
	size := picture.Rect.Max
	levels := make([]byte, raster.Area(size))
	for y := range size.Y {
		kernel.Luma(levels[y*size.X:][:size.X], raster.Row(picture, y))
	}
	for y := 3; y < size.Y-3; y++ {
		for at := y*size.X + 3; at < (y+1)*size.X-3; at++ {
			level := int(levels[at])
			contrast, sign := level-int(levels[at+3]), 1
			if contrast < 0 {
				contrast, sign = -contrast, -1
			}
			for i := 1; i < len(ring) && contrast >= least; i++ {
				contrast = min(contrast, sign*(level-int(levels[at+ring[i].Y*size.X+ring[i].X])))
			}
			if contrast >= least && isPeak(levels, at, size.X, sign) {
				spots = append(spots, Spot{geometry.CentreOf(image.Pt(at-y*size.X, y)).Times(scale), 1.5 * scale, sign * contrast})
			}
		}
	}
	return spots
}
