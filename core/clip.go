//go:build !paintonly

package core

import (
	"context"
	"image"
	"iter"

	"impasto/core/internal/video/clip"
	"impasto/core/recipe"
)

// A Frame is one picture of a clip, with the time at which it shows, in seconds from the clip's start.
type Frame = clip.Frame

// RenderClip paints a clip steadily, and yields a frame for each one between the recipe's From and To. The clip
// is the recipe's photo: the pictures are as for [Studio.Render], but the photo's may be nil. An error is the last
// thing yielded.
//
// Frames all have one size, and must not change once they are given. They are read on another goroutine, a few
// dozen ahead at most, so memory does not grow with the clip's length. A recipe with keys ranges over them twice, and
// needs them from the clip's first frame on; without keys those before From may be left out.
func (s *Studio) RenderClip(ctx context.Context, r recipe.Recipe, frames iter.Seq2[Frame, error], pictures ...*image.NRGBA) iter.Seq2[Frame, error] {
	return s.renderFrames(ctx, r, frames, pictures, (*clip.Painter).Paint)
}

// RenderLive is [Studio.RenderClip] for a camera: it yields each frame before it asks for the next. Since it can't
// look ahead, fresh paint comes a few frames late. It takes no keys.
func (s *Studio) RenderLive(ctx context.Context, r recipe.Recipe, frames iter.Seq2[Frame, error], pictures ...*image.NRGBA) iter.Seq2[Frame, error] {
	return s.renderFrames(ctx, r, frames, pictures, (*clip.Painter).Live)
}

func (s *Studio) renderFrames(ctx context.Context, r recipe.Recipe, frames clip.Frames, pictures []*image.NRGBA,
	paint func(*clip.Painter, context.Context, clip.Frames, func(Frame) bool) error,
) clip.Frames {
	return func(yield func(Frame, error) bool) {
		m, err := find(r.Method)
		var p *clip.Painter
		if err == nil {
			p, err = clip.NewPainter(m, m.Record(r), pictures, s.setup())
		}
		wanted := true
		if err == nil {
			p.FindFaces = s.FindFaces
			err = paint(p, ctx, frames, func(f Frame) bool { wanted = wanted && yield(f, nil); return wanted })
		}
		if err != nil && wanted {
			yield(Frame{}, err)
		}
	}
}
