package clip

import (
	"context"
	"fmt"
	"image"

	"impasto/core/internal/run/job"
	"impasto/core/internal/video/opticalflow"
)

// mostLegs bounds the checkpoints before one key, and so the memory. It is even.
const mostLegs = 16

// A leg leads from a frame to the start of the next leg, or to the present frame.
type leg struct {
	start int
	flow  opticalflow.Flow
}

// scout reads the clip up to its last key. It keeps the frames that the keys show, and finds the way to each key from
// some frames before it. So a key can reach backward without any frame being held or read in reverse.
func (p *Painter) scout(ctx context.Context, source Frames) error {
	if len(p.keys.all) == 0 {
		return nil
	}
	p.keys.checkpoints = map[int]lead{}
	var legs []leg
	last, length, frames := p.keys.all[len(p.keys.all)-1], 1, 0
	err := p.follow(ctx, source, func(f *frame) bool { frames = f.number + 1; return f.number > last.Frame }, func(f *frame) error {
		if f.Cut {
			legs, length = nil, 1
		} else {
			legs[len(legs)-1].flow = legs[len(legs)-1].flow.Then(&f.Forth)
		}
		if k := p.keys.at(f.number); k != nil {
			way := opticalflow.Still(p.canvas)
			for i := len(legs) - 1; i >= 0; i-- {
				way = legs[i].flow.Then(&way)
				p.keys.checkpoints[legs[i].start] = lead{k, new(way)}
			}
			if err := p.prepare(ctx, k, f); err != nil {
				return err
			}
			legs, length = nil, 1
		}
		if len(legs) > 0 && f.number-legs[len(legs)-1].start < length {
			return nil
		}
		if len(legs) == mostLegs {
			for i := range mostLegs / 2 {
				legs[i] = leg{legs[2*i].start, legs[2*i].flow.Then(&legs[2*i+1].flow)}
			}
			legs, length = legs[:mostLegs/2], 2*length
		}
		legs = append(legs, leg{f.number, opticalflow.Still(p.canvas)})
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
