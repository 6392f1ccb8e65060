// Package insert paints objects from photos into a painting, after Zhao, Jin, Xu, Zhao, Ai and
// Zhou, "Parallel Style-aware Image Cloning for Artworks". Equations are numbered as there.
//
// An object is painted in a frame of its own, so a move only lays the finished layer elsewhere.
package insert

import (
	"cmp"
	"context"
	"slices"

	"impasto/core/internal/run/job"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// Method inserts each photo's object into the painting.
var Method = job.Method{Spec: spec, Paint: paint}

// A scene is a job with its painting analysed.
type scene struct {
	*job.Job
	*artwork
}

// paint follows Fig. 2.
func paint(ctx context.Context, j *job.Job) error {
	objects, err := cutOut(ctx, j)
	if err != nil {
		return err
	}
	art, err := analyse(ctx, j)
	if err != nil {
		return err
	}
	s := scene{j, art}
	lifted := s.lift()
	s.Overlay(progress.Overlay{View: regionsView, Lines: art.borders})
	s.Overlay(progress.Overlay{View: liftedView, Lines: lifted.outline})
	j.Report(0.2)
	layers, err := s.paintObjects(ctx, objects)
	if err != nil {
		return err
	}
	return s.compose(ctx, layers, lifted.mask)
}

// paintObjects returns the objects' layers, bottom first, above those of all their shadows.
func (s scene) paintObjects(ctx context.Context, objects []object) ([]layer, error) {
	slices.SortStableFunc(objects, func(a, b object) int { return cmp.Compare(a.place.Layer, b.place.Layer) })
	var shadows, layers []layer
	var field [][]recipe.Point
	for i, o := range objects {
		f, err := s.figure(o) // §3
		if err != nil {
			return nil, err
		}
		if f == nil {
			continue
		}
		painted, err := s.paintFigure(ctx, f) // §4
		if err != nil {
			return nil, err
		}
		shadow, err := s.paintShadow(ctx, f) // §5
		if err != nil {
			return nil, err
		}
		layers, shadows, field = append(layers, painted), append(shadows, shadow...), append(field, s.fieldLines(f)...)
		s.Report(0.2 + 0.7*float64(i+1)/float64(len(objects)))
	}
	s.Overlay(progress.Overlay{View: fieldView, Lines: field})
	return append(shadows, layers...), nil
}
