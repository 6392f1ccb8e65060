package synth

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/run/scheduler"
)

// An Exemplar is one picture to take patches from.
type Exemplar struct {
	// Picture is opaque where it may be used, and clear black elsewhere.
	Picture scheduler.Shared[*image.NRGBA]
	// Filter, if any, changes what the search sees of it.
	Filter Filter
	// Guides have its size. See [Goal.Guide].
	Guides []Guide
}

// A Filter changes a picture of any size in place. Its type must be known to [scheduler.Register].
type Filter interface{ Apply(*image.NRGBA) }

// A Source is exemplars, ready to be searched. A task can hold it.
type Source struct {
	// Levels is how many levels have enough usable pixels to be searched.
	Levels int
	shared scheduler.Shared[*source]
}

// Only the exemplars travel to a worker, which turns and halves them faster than it could be sent the results.
type source struct {
	*atlas
	valid []scheduler.Local[*validArea]
	// guides has an atlas for each of the layers.
	layers []layer
	guides []*atlas
}

// NewSource offers the exemplars as they are, and in some other poses, on up to so many levels.
func NewSource(ctx context.Context, pool *scheduler.Pool, exemplars []Exemplar, poses []Pose, levels int) (Source, error) {
	s := &source{layers: layersOf(exemplars), valid: make([]scheduler.Local[*validArea], levels)}
	for _, l := range s.layers {
		s.guides = append(s.guides, l.atlas(exemplars, poses, levels))
	}
	exemplars = slices.Clone(exemplars)
	for i := range exemplars {
		exemplars[i].Guides = nil // They travel as layers.
	}
	s.atlas = newAtlas(exemplars, poses, levels)
	shared := scheduler.Share(s)
	levels, err := depthOp.Call(ctx, pool, Source{levels, shared})
	return Source{levels, shared}, err
}

// Level returns the atlas of all sheets, halved n times. There are two more levels than can be searched.
func (s Source) Level(n int) *image.NRGBA { return s.shared.Value().level(n) }

// Size is that of the atlas's level 0.
func (s Source) Size() image.Point { return s.shared.Value().size }

// Sheets lists each exemplar as it is, and then in its other poses.
func (s Source) Sheets() []Sheet { return s.shared.Value().sheets }

// limit returns the last position at which a level's patch can start.
func (s Source) limit(l Level) image.Point { return l.Patch.Limit(s.Size().Div(1 << l.Number)) }

func (s Source) validAt(level int) *validArea {
	return s.shared.Value().valid[level].Get(func() *validArea { return newValidArea(s.Level(level)) })
}
