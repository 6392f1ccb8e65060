// Package clip paints clips steadily with any method that paints a photo.
//
// The method paints only every few frames, the anchors, and there only the paint that has worn out is replaced.
// The frames between two anchors are made of both, each carried along the motion and resampled once.
// docs/video.md gives the reasons.
package clip

import (
	"context"
	"fmt"
	"image"
	"iter"
	"runtime"
	"slices"

	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// A Frame is one picture of a clip.
type Frame struct {
	Picture *image.NRGBA
	// Time is when it shows, in seconds from the clip's start.
	Time float64
}

// Frames are a clip's frames in order. An error ends them.
type Frames = iter.Seq2[Frame, error]

// A Painter paints one clip, once.
type Painter struct {
	// FindFaces may be nil.
	FindFaces func(*image.NRGBA) []recipe.Mark

	faces  faces
	method job.Method
	// recipe has no keys, and pictures are its own.
	recipe   recipe.Recipe
	pictures []*image.NRGBA
	keys     keys
	setup    job.Setup
	// name is what messages call the clip.
	name string
	// given is the size of the frames, canvas the size that they are painted at, and result that of what is yielded.
	given, canvas, result image.Point
	repaint               job.Repaint
	meter                 meter
	// cover is what the method's Cover gave at the first of the anchors.
	cover   *image.NRGBA
	anchors int
}

// NewPainter checks a recipe whose photo is a clip.
func NewPainter(m job.Method, r recipe.Recipe, pictures []*image.NRGBA, setup job.Setup) (*Painter, error) {
	if err := m.Validate(r); err != nil {
		return nil, err
	}
	if m.Canvas != recipe.Photo || m.Size != nil {
		return nil, fmt.Errorf("%s works on pictures, not on clips; choose a method that paints a photo", m.Label)
	}
	if setup.Pool == nil {
		setup.Pool = scheduler.Goroutines(runtime.GOMAXPROCS(0))
	}
	setup.Watcher = progress.Watcher{Notice: once(setup.Watcher.Notice)}
	p := &Painter{method: m, recipe: r, setup: setup}
	p.recipe.Pictures = nil
	for i, named := range r.Pictures {
		var pixels *image.NRGBA
		if i < len(pictures) {
			pixels = pictures[i]
		}
		switch {
		case named.Role == recipe.Photo:
			p.name = named.Title()
		case pixels == nil || pixels.Rect.Empty():
			return nil, fmt.Errorf("%s has no pixels", named.Title())
		case named.Role == recipe.Key:
			p.keys.add(named, pixels)
			continue
		case named.ID == "":
			named.ID = job.NewID() // What is prepared from it then serves every frame.
		}
		p.recipe.Pictures, p.pictures = append(p.recipe.Pictures, named), append(p.pictures, pixels)
	}
	return p, nil
}

// once passes on each notice the first time only.
func once(notice func(string)) func(string) {
	var said []string
	return func(sentence string) {
		if notice != nil && !slices.Contains(said, sentence) {
			said = append(said, sentence)
			notice(sentence)
		}
	}
}

// Paint yields the painted frames. Its three stages overlap: reading frames and finding their motion,
// painting anchors, and making the frames between them.
func (p *Painter) Paint(ctx context.Context, source Frames, yield func(Frame) bool) error {
	if err := p.lookAhead(ctx, source); err != nil {
		return err
	}
	return pipe(ctx, 0, func(ctx context.Context, send func(*span) error) error {
		spans := planner{drop: p.drop, close: func(s *span) error {
			if err := p.paintAnchor(ctx, s); err != nil {
				return err
			}
			return send(s)
		}}
		if err := p.follow(ctx, source, p.isPast, func(f *frame) error {
			if p.keys.track(f); p.isEarly(f) {
				return nil
			}
			return spans.add(f)
		}); err != nil {
			return err
		}
		if spans.anchored == nil {
			return fmt.Errorf("%s has no frames from %g seconds on", p.name, p.recipe.From)
		}
		return spans.flush()
	}, func(s *span) error { return p.fill(ctx, s, yield) })
}

// rounding is how far a frame's time may have been rounded, in seconds.
const rounding = 0.0005

func (p *Painter) isEarly(f *frame) bool { return f.time < p.recipe.From-rounding }

func (p *Painter) isPast(f *frame) bool { return p.recipe.To > 0 && f.time >= p.recipe.To-rounding }
