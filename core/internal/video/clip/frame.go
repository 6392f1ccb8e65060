package clip

import (
	"context"
	"fmt"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/video/opticalflow"
	"impasto/core/picture"
	"impasto/internal/cliplimit"
)

// readAhead is how many frames have their motion found while an anchor is painted.
const readAhead = 6

// A frame is a [Frame] at the canvas's size, with what has been measured of it.
type frame struct {
	number int
	time   float64
	pixels *image.NRGBA
	grey   opticalflow.Grey
	// half is the grey halved, and colours the frame halved twice.
	half    opticalflow.Grey
	colours *image.NRGBA
	// Pair is the motion from the frame before. The first frame is a cut.
	opticalflow.Pair
	// before and after lead to the keys on either side. Key is the one that shows this very frame.
	before, after keyFlow
	key           *key
}

// follow passes on the frames with their motion, until one is past what is wanted.
func (p *Painter) follow(ctx context.Context, source Frames, isPast func(*frame) bool, take func(*frame) error) error {
	type pending struct {
		*frame
		wait func() (opticalflow.Pair, error)
	}
	return pipe(ctx, readAhead, func(ctx context.Context, send func(pending) error) error {
		var last opticalflow.Grey
		number := 0
		for given, err := range source {
			f := &frame{number: number, time: given.Time}
			if number++; err != nil || isPast(f) {
				return err
			}
			if p.isEarly(f) && !p.keys.startBy(f.number) {
				if ctx.Err() != nil {
					return ctx.Err()
				}
				continue
			}
			if err := p.measure(ctx, f, given.Picture); err != nil {
				return err
			}
			if err := send(pending{f, p.startMotion(ctx, last, f)}); err != nil {
				return err
			}
			last = f.half
		}
		return nil
	}, func(f pending) (err error) {
		if f.Pair, err = f.wait(); err != nil {
			return err
		}
		return take(f.frame)
	})
}

func (p *Painter) startMotion(ctx context.Context, last opticalflow.Grey, f *frame) func() (opticalflow.Pair, error) {
	if last.Rect.Empty() {
		return func() (opticalflow.Pair, error) { return opticalflow.Pair{Cut: true}, nil }
	}
	return flowOp.Start(ctx, p.setup.Pool, [2]opticalflow.Grey{last, f.half})
}

// measure brings a frame's pixels to the canvas's size, and makes the smaller copies.
func (p *Painter) measure(ctx context.Context, f *frame, pixels *image.NRGBA) (err error) {
	if pixels == nil || pixels.Rect.Empty() {
		return fmt.Errorf("frame %d of %s has no pixels", f.number, p.name)
	}
	size := pixels.Rect.Size()
	if p.given == (image.Point{}) {
		err = p.chooseSizes(size)
	} else if size != p.given {
		err = fmt.Errorf("frame %d of %s is %d×%d, but the first is %d×%d", f.number, p.name, size.X, size.Y, p.given.X, p.given.Y)
	}
	if err == nil {
		f.pixels, err = p.resize(ctx, raster.Moved(pixels, image.Point{}), p.canvas)
	}
	if err != nil {
		return err
	}
	f.grey = opticalflow.GreyOf(f.pixels)
	f.half, f.colours = opticalflow.Halve(f.grey), halve(halve(f.pixels))
	return nil
}

// drop frees a frame's pixels, unless they are to show through the paint.
func (p *Painter) drop(f *frame) {
	if p.cover == nil {
		f.pixels = nil
	}
}

func (p *Painter) chooseSizes(given image.Point) error {
	p.given, p.result = given, given
	if p.recipe.Size > 0 {
		p.result = raster.WithLongSide(given, p.recipe.Size)
	}
	if raster.Area(p.result) > picture.MaxKeptPixels {
		return fmt.Errorf("%s would be %d×%d pixels; the most is %d megapixels", p.name, p.result.X, p.result.Y, picture.MaxKeptPixels/1_000_000)
	}
	if p.canvas = p.result; raster.Area(p.result) > cliplimit.CanvasPixels {
		p.canvas = raster.WithArea(p.result, cliplimit.ReducedPixels)
		p.setup.Watcher.Notice(fmt.Sprintf("%s is painted at %d×%d and enlarged.", p.name, p.canvas.X, p.canvas.Y))
	}
	return nil
}

func (p *Painter) resize(ctx context.Context, pixels *image.NRGBA, size image.Point) (*image.NRGBA, error) {
	return (&job.Job{Pool: p.setup.Pool}).Resize(ctx, pixels, size)
}

// halve leaves out an odd row or column, unless it is the only one.
func halve(p *image.NRGBA) *image.NRGBA {
	if raster.ShortSide(p.Rect.Max) == 1 {
		p = raster.Pad(p, image.Rect(0, 0, max(2, p.Rect.Max.X), max(2, p.Rect.Max.Y)))
	}
	return raster.Halve(raster.EvenPart(p))
}

var flowOp = scheduler.Define("motion.flow", func(frames [2]opticalflow.Grey) opticalflow.Pair {
	return opticalflow.Between(frames[0], frames[1])
})
