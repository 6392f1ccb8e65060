package clip

import (
	"context"
	"errors"
	"image"

	"impasto/core/internal/video/opticalflow"
)

const (
	// An anchor is waited for liveDelay frames after its own, so that it is painted while those are shown.
	// It then takes over in liveFade frames.
	liveDelay = 4
	liveFade  = 4
)

// A carriedAnchor is an anchor, and the way to it from the present frame.
type carriedAnchor struct {
	*anchor
	route
}

func (t *carriedAnchor) advance(f *frame) { t.route = newRoute(f.Back.Then(&t.Flow), f, t.frame) }

// A liveState is the state of a live clip.
type liveState struct {
	*Painter
	last opticalflow.Grey
	// shown is the anchor on show, and coming the next one, whose frame is age frames old.
	shown, coming carriedAnchor
	age           int
	// wait returns once the coming anchor is painted. It is nil while there is none.
	wait    func() error
	painted *anchor
}

// Live yields each frame before it reads the next.
func (p *Painter) Live(ctx context.Context, source Frames, yield func(Frame) bool) error {
	if len(p.keys.all) > 0 {
		return errors.New("a live clip can't have keys")
	}
	ctx, cancel := context.WithCancel(ctx)
	v := &liveState{Painter: p}
	defer func() { cancel(); _ = v.settle() }()
	number := 0
	for given, err := range source {
		f := &frame{number: number, time: given.Time}
		if number++; err == nil {
			err = p.measure(ctx, f, given.Picture)
		}
		if err == nil {
			f.Pair, err = p.startMotion(ctx, v.last, f)()
		}
		var (
			task  betweenTask
			paint *image.NRGBA
		)
		if v.last = f.half; err == nil {
			task, err = v.next(ctx, f)
		}
		if err == nil {
			err = betweenOp.Run(ctx, p.setup.Pool, 1, func(int) betweenTask { return task }, func(_ int, out *image.NRGBA) { paint = out })
		}
		if err == nil {
			err = p.deliver(ctx, f, paint, yield)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// next returns the task that makes a frame.
func (v *liveState) next(ctx context.Context, f *frame) (task betweenTask, err error) {
	still := route{Flow: opticalflow.Still(v.canvas)}
	if f.Cut {
		if err = v.settle(); err == nil {
			v.shown.anchor, err = v.newAnchor(ctx, f, nil, nil)
		}
		if err != nil {
			return task, err
		}
		v.shown.route, v.wait = still, nil
		return betweenTask{grey: f.grey, first: layer{paint: v.shown.paint}}, nil
	}
	v.shown.advance(f)
	task = carriedAlone(f, layer{v.shown.paint, v.shown.Flow})
	if v.wait == nil {
		from := v.shown
		v.coming, v.age = carriedAnchor{&anchor{frame: f}, still}, 0
		v.wait = start(func() (err error) {
			v.painted, err = v.newAnchor(ctx, f, from.anchor, &from.route)
			return err
		})
		return task, nil
	}
	v.coming.advance(f)
	if v.age++; v.age < liveDelay {
		return task, nil
	}
	if err := v.settle(); err != nil {
		return task, err
	}
	v.coming.anchor = v.painted
	if step := v.age - liveDelay + 1; step < liveFade {
		return between(f, v.shown.anchor, v.painted, v.shown.route, v.coming.route, step, liveFade), nil
	}
	v.shown, v.wait = v.coming, nil
	return carriedAlone(f, layer{v.shown.paint, v.shown.Flow}), nil
}

func (v *liveState) settle() error {
	if v.wait == nil {
		return nil
	}
	return v.wait()
}
