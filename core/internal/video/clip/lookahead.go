package clip

import (
	"context"
	"fmt"
	"image"

	"impasto/core/internal/run/job"
	"impasto/core/internal/video/opticalflow"
)

// mostSegments bounds the checkpoints before one key, and so the memory. It is even.
const mostSegments = 16

// A segment leads from a frame to the start of the next segment, or to the present frame.
type segment struct {
	start int
	flow  opticalflow.Flow
}

// lookAhead reads the clip up to its last key. It keeps the frames that the keys show, and finds the way to each key from
// some frames before it. So a key can reach backward without any frame being held or read in reverse.
func (p *Painter) lookAhead(ctx context.Context, source Frames) error {
	if len(p.keys.all) == 0 {
		return nil
	}
	p.keys.checkpoints = map[int]keyFlow{}
	var segments []segment
	last, length, frames := p.keys.all[len(p.keys.all)-1], 1, 0
	err := p.follow(ctx, source, func(f *frame) bool { frames = f.number + 1; return f.number > last.Frame }, func(f *frame) error {
		if f.Cut {
			segments, length = nil, 1
		} else {
			segments[len(segments)-1].flow = segments[len(segments)-1].flow.Then(&f.Forth)
		}
		if k := p.keys.at(f.number); k != nil {
			way := opticalflow.Still(p.canvas)
			for i := len(segments) - 1; i >= 0; i-- {
				way = segments[i].flow.Then(&way)
				p.keys.checkpoints[segments[i].start] = keyFlow{k, new(way)}
			}
			if err := p.prepare(ctx, k, f); err != nil {
				return err
			}
			segments, length = nil, 1
		}
		if len(segments) > 0 && f.number-segments[len(segments)-1].start < length {
			return nil
		}
		if len(segments) == mostSegments {
			for i := range mostSegments / 2 {
				segments[i] = segment{segments[2*i].start, segments[2*i].flow.Then(&segments[2*i+1].flow)}
			}
			segments, length = segments[:mostSegments/2], 2*length
		}
		segments = append(segments, segment{f.number, opticalflow.Still(p.canvas)})
		return nil
	})
	if err == nil && last.original == nil {
		return fmt.Errorf("%s is the key for frame %d, but the last frame of %s is %d", last.Title(), last.Frame, p.name, frames-1)
	}
	return err
}

// prepare pairs a key with the frame that it shows, at the canvas's size.
func (p *Painter) prepare(ctx context.Context, k *key, f *frame) (err error) {
	clip := job.Picture{NRGBA: &image.NRGBA{Rect: image.Rectangle{Max: p.given}}}
	clip.Name = p.name
	if err := k.Fits(clip); err != nil {
		return err
	}
	k.original, k.ID, k.originalID = &frame{pixels: f.pixels, colours: f.colours}, job.NewID(), job.NewID()
	k.NRGBA, err = p.resize(ctx, k.NRGBA, p.canvas)
	return err
}
