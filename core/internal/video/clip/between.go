package clip

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/video/opticalflow"
)

const (
	// fadeFrames is how many frames a place takes to change from one anchor's paint to the next one's.
	// Fewer shows as a pop, and more as a double exposure.
	fadeFrames = 5
	// Paint follows a change of the brightness under it, such as a blink or a shadow, by relightGain 64ths,
	// past relightDead levels of noise. More shows the photo through the paint.
	relightDead, relightGain = 5, 44
)

// A layer is an anchor's paint, and the way to it from a frame. The anchor's own frame has no flow.
type layer struct {
	paint scheduler.Shared[*image.NRGBA]
	flow  opticalflow.Flow
}

// A betweenTask makes a finished frame of one or two layers.
type betweenTask struct {
	grey          opticalflow.Grey
	first, second layer
	// shares are the second layer's. Without one they are empty.
	shares nodeMap
	// losses, unless empty, are the contrast that the frame loses by being made.
	losses nodeMap
}

func (l *layer) carried(a *raster.Arena) *image.NRGBA {
	paint := l.paint.Value()
	if l.flow.Rect.Empty() {
		return paint
	}
	moved := a.Picture(paint.Rect)
	warp(moved, paint, &l.flow)
	return moved
}

var betweenOp = scheduler.Define("clip.between", func(t betweenTask) *image.NRGBA {
	a := raster.NewArena()
	defer a.Free()
	out := raster.Pad(t.first.carried(a), t.grey.Rect)
	if !t.shares.Rect.Empty() {
		blend(out, t.second.carried(a), t.shares)
	}
	sharpen(a, out, t.losses)
	for y := range out.Rect.Max.Y {
		kernel.Relight(raster.Row(out, y), t.grey.Row(y), relightDead, relightGain)
	}
	return out
})

// between returns the task for a frame that is so many of the frames on the way from one anchor to another.
func between(f *frame, from, to *anchor, back, forth route, step, steps int) betweenTask {
	first, second := layer{from.paint, back.Flow}, layer{to.paint, forth.Flow}
	shares := dissolve(256*step/steps, min(256, 256*fadeFrames/steps), back.misfit, forth.misfit)
	if slices.Max(shares.Pix) == 0 {
		return carriedAlone(f, first)
	}
	return betweenTask{f.grey, first, second, shares, losses(&first.flow, &second.flow, shares, to.fresh)}
}

// carriedAlone returns the task for a frame that is made of one layer.
func carriedAlone(f *frame, l layer) betweenTask {
	return betweenTask{grey: f.grey, first: l, losses: lossesAlong(&l.flow)}
}

// fill yields a span's frames.
func (p *Painter) fill(ctx context.Context, s *span, yield func(Frame) bool) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	forth, n := s.forth(), len(s.frames)
	made, next := make([]*image.NRGBA, n), 0
	err := betweenOp.Run(ctx, p.setup.Pool, n, func(i int) betweenTask {
		if i == n-1 {
			return betweenTask{grey: s.frames[i].grey, first: layer{paint: s.to.paint}}
		}
		return between(s.frames[i], s.from, s.to, s.back[i], forth[i], i+1, n)
	}, func(i int, pixels *image.NRGBA) {
		for made[i] = pixels; next < n && made[next] != nil && ctx.Err() == nil; next++ {
			if err := p.deliver(ctx, s.frames[next], made[next], yield); err != nil {
				stop(err)
			}
			made[next] = nil
		}
	})
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}

// deliver yields a frame's paint, with as much of the frame as shows through it.
func (p *Painter) deliver(ctx context.Context, f *frame, paint *image.NRGBA, yield func(Frame) bool) (err error) {
	if p.cover != nil {
		under := raster.Pad(f.pixels, paint.Rect)
		raster.Mix(under, paint, under, p.cover, 0)
		raster.SetAlpha(under, 255)
		paint = under
	}
	if paint, err = p.resize(ctx, paint, p.result); err == nil && !yield(Frame{paint, f.time}) {
		return errEnough
	}
	return err
}
