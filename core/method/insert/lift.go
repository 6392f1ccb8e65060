package insert

import (
	"image"
	"math"

	"impasto/core/internal/measure/segment"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

// An occluder is what has been lifted from the painting. Its mask is a small picture's alpha, or nil.
type occluder struct {
	mask    *image.NRGBA
	outline [][]recipe.Point
}

// liftReach is how far from its scribbles a lifted part is expected to end, as a fraction of the
// painting's short side.
const liftReach = 0.07

// lift cuts out of the painting what the scribbles select (§5).
func (s scene) lift() occluder {
	if len(s.MarksOf(liftTool)) == 0 {
		return occluder{}
	}
	scribbles := s.MarksOf(liftTool, leaveTool)
	lifted, _ := job.Keep(s.Job, job.Key("insert lifted", s.id, scribbles), func() (occluder, error) {
		size := s.lab.Rect.Size()
		drawn := hints(size, scribbles)
		var kept []image.Point // a third of the pixels under the scribbles
		for i, hint := range drawn.Pix {
			if p := image.Pt(i%size.X, i/size.X); hint == segment.Keep && (len(kept) == 0 || (p.X+p.Y)%3 == 0) {
				kept = append(kept, p)
			}
		}
		if len(kept) == 0 {
			return occluder{}, nil
		}
		mask := smoothed(segment.Cut(s.lab, drawn, func(x, y, _ float64) float64 {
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
