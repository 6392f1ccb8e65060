package insert

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/colour"
	"impasto/core/internal/exact"
	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/segment"
	"impasto/core/internal/stencil"
	"impasto/core/recipe"
)

// applyMask keeps of a picture what is white in a mask or, if that has transparency, opaque.
func applyMask(p, mask *image.NRGBA) {
	byAlpha := !raster.Opaque(mask)
	for y := range p.Rect.Max.Y {
		row := raster.Row(p, y)
		for x, pixel := range raster.Words(mask, y) {
			level := uint8(pixel >> 24)
			if !byAlpha {
				level = colour.Luma(colour.Channels(pixel))
			}
			row[4*x+3] = min(row[4*x+3], level)
		}
	}
}

// hints draws scribbles in order, so that a later one corrects an earlier one.
func hints(size image.Point, scribbles []recipe.Mark) raster.Plane[segment.Hint] {
	all := raster.NewPlane[segment.Hint](image.Rectangle{Max: size})
	for _, mark := range scribbles {
		hint := segment.Drop
		if mark.Tool == keepTool || mark.Tool == liftTool {
			hint = segment.Keep
		}
		s := stencil.New(size, stencil.Bounds(mark, size, 0).Intersect(all.Rect))
		s.Brush(mark)
		for y := s.Rect.Min.Y; y < s.Rect.Max.Y; y++ {
			for x := s.Rect.Min.X; x < s.Rect.Max.X; x++ {
				if s.Covers(x, y) {
					all.Set(x, y, hint)
				}
			}
		}
	}
	return all
}

// retouch applies scribbles, as a plain brush and eraser, to a picture that has its mask already.
func retouch(p *image.NRGBA, scribbles []recipe.Mark) {
	if len(scribbles) == 0 {
		return
	}
	for i, hint := range hints(p.Rect.Size(), scribbles).Pix {
		p.Pix[4*i+3] = [...]uint8{segment.Unknown: p.Pix[4*i+3], segment.Keep: 255, segment.Drop: 0}[hint]
	}
}

// segmentObject makes a photo's background transparent. It expects the object near the middle, and
// keeps an oval there if nothing stands out.
func segmentObject(p *image.NRGBA, scribbles []recipe.Mark) {
	size := atMost(p.Rect.Size(), smallPixels)
	central := func(x, y float64) float64 {
		return max(-1, min(1, 2.4-float64(3*exact.Hypot(2*x/float64(size.X)-1, 2*y/float64(size.Y)-1))))
	}
	drawn := hints(size, scribbles)
	mask := segment.Cut(colour.LabPicture(raster.Resize(p, size)), drawn, central)
	if !slices.Contains(mask.Pix, 255) {
		for i, hint := range drawn.Pix {
			if hint != segment.Drop && central(float64(i%size.X)+0.5, float64(i/size.X)+0.5) > 0 {
				mask.Pix[i] = 255
			}
		}
	}
	raster.CopyAlpha(p, raster.Resize(smoothed(mask, 2), p.Rect.Size()))
}

// smoothed returns a mask as a picture's alpha, with its outline rounded off by a blur.
func smoothed(mask raster.Plane[uint8], sigma float64) *image.NRGBA {
	p := image.NewNRGBA(mask.Rect)
	for i, level := range mask.Pix {
		p.Pix[4*i+3] = level
	}
	p = raster.Blur(p, sigma)
	for i := 3; i < len(p.Pix); i += 4 {
		p.Pix[i] = uint8(max(0, min(255, 128+int(2*sigma)*(int(p.Pix[i])-128))))
	}
	return p
}

// outline traces the edge of a picture's opaque part.
func outline(p *image.NRGBA) [][]recipe.Point {
	sides := segment.Map{Plane: raster.NewPlane[int32](p.Rect), Count: 2}
	for i := range sides.Pix {
		sides.Pix[i] = int32(p.Pix[4*i+3] >> 7)
	}
	return sides.Lines()
}

// An occluder is what has been lifted from the painting. Its mask is a small picture's alpha, or nil.
type occluder struct {
	mask    *image.NRGBA
	outline [][]recipe.Point
}

// liftReach is how far from its scribbles a lifted part is expected to end, as a fraction of the
// painting's short side.
const liftReach = 0.07

func (s scene) lift() occluder {
	if len(s.MarksOf(liftTool)) == 0 {
		return occluder{}
	}
	scribbles := s.MarksOf(liftTool, leaveTool)
	lifted, _ := job.Keep(s.Job, job.Key("insert lifted", s.id, scribbles), func() (occluder, error) {
		size := s.lab.Rect.Size()
		drawn := hints(size, scribbles)
		var kept []image.Point
		for i, hint := range drawn.Pix {
			if p := image.Pt(i%size.X, i/size.X); hint == segment.Keep && (len(kept) == 0 || (p.X+p.Y)%3 == 0) {
				kept = append(kept, p)
			}
		}
		if len(kept) == 0 {
			return occluder{}, nil
		}
		mask := smoothed(segment.Cut(s.lab, drawn, func(x, y float64) float64 {
			nearest := math.MaxInt
			for _, p := range kept {
				nearest = min(nearest, (p.X-int(x))*(p.X-int(x))+(p.Y-int(y))*(p.Y-int(y)))
			}
			return max(-3, 0.5-math.Sqrt(float64(nearest))/(2*liftReach*float64(min(size.X, size.Y))))
		}), 1)
		return occluder{mask, outline(mask)}, nil
	})
	return lifted
}
