package paint

import (
	"context"
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/recipe"
)

const (
	// bristles is how much of the painting's finest marks a much enlarged stroke gets. More looks gritty.
	bristles = 0.9
	// photoEdges is how much of the photo's detail beyond the canvas's size comes back, at the default detail.
	photoEdges = 0.4
)

// A delivery brings the painted canvas to the result's size, and lets the photo through where it
// is to be kept.
type delivery struct {
	strength float64
	// mask is nil where there is none.
	mask *image.NRGBA
	keep []recipe.Mark
}

func newDelivery(j *job.Job) (delivery, error) {
	d := delivery{strength: j.Settings.Number("strength"), keep: j.MarksOf(keepTool)}
	for _, mask := range j.Pictures(recipe.Mask) {
		if err := mask.Fits(j.Photo()); err != nil {
			return d, err
		}
		d.mask = mask.NRGBA
	}
	return d, nil
}

func (d delivery) coversAll() bool { return d.strength == 1 && d.mask == nil && len(d.keep) == 0 }

func (d delivery) changesNothing(p *painter) bool {
	return d.coversAll() && p.look.finishes && p.sizeAt(p.finest) == p.job.Size
}

// A surface returns the paint for any tile of the result.
type surface func(area image.Rectangle) layer

// A layer is the paint on one tile: a rendering under any wash, or else a view of a picture, which may be enlarged.
type layer struct {
	rendering   *synth.Rendering
	wash, view  raster.View
	enlargement *enlargement
}

// resized is the surface of a solution's picture.
func (p *painter) resized(_ context.Context, s synth.Solution) (surface, error) {
	size := p.job.Size
	return func(area image.Rectangle) layer {
		l := layer{view: raster.ViewOf(s.Picture, size, area)}
		if small := raster.ViewOf(p.photo, size, area); raster.Area(size) > raster.Area(s.Picture.Rect.Size()) {
			l.enlargement = &enlargement{synth.NewGrain(p.paintings.source, &s.Fields[p.finest], small.Scale, area), small, p.parameters().scaled(photoEdges)}
		}
		return l
	}, nil
}

// run streams the result's tiles.
func (d delivery) run(ctx context.Context, p *painter, s synth.Solution) error {
	j := p.job
	if d.changesNothing(p) {
		j.Deliver(s.Picture)
		return nil
	}
	paint, err := p.look.surface(p, ctx, s)
	if err != nil {
		return err
	}
	photo, kept := j.Photo().NRGBA, d.kept(image.Rectangle{Max: p.sizeAt(p.finest)})
	if d.coversAll() && paint(image.Rect(0, 0, 1, 1)).enlargement == nil {
		photo = nil
	} else if j.Size == p.canvas {
		photo = p.photo
	}
	// A tile's view of the photo stays small, however much larger than the result the photo is.
	side := scheduler.Side
	if photo != nil {
		side = max(16, min(2*scheduler.Side, 2*scheduler.Side*j.Size.X/photo.Rect.Dx()))
	}
	tiles, done := scheduler.Grid(image.Rectangle{Max: j.Size}, side, 0), 0
	return deliverOp.Run(ctx, j.Pool, len(tiles), func(i int) deliverTask {
		of := func(p *image.NRGBA) raster.View { return raster.ViewOf(p, j.Size, tiles[i]) }
		return deliverTask{paint(tiles[i]), tiles[i], d.strength, of(photo), of(d.mask), of(kept)}
	}, func(_ int, part *image.NRGBA) {
		j.Deliver(part)
		done++
		j.Report(p.share() + float64((1-p.share())*float64(done)/float64(len(tiles))))
	})
}

// kept returns a picture whose red says how far the keep marks cover it, or nil if there are none.
func (d delivery) kept(whole image.Rectangle) *image.NRGBA {
	if len(d.keep) == 0 {
		return nil
	}
	cover, picture := stencil.New(whole.Size(), whole), image.NewNRGBA(whole)
	cover.Soft = softEdge
	cover.Brush(d.keep...)
	for i, covered := range cover.Pix {
		picture.Pix[4*i] = covered
	}
	return picture
}

type deliverTask struct {
	layer
	area              image.Rectangle
	strength          float64
	photo, mask, kept raster.View
}

var deliverOp = scheduler.Define("paint.deliver", func(t deliverTask) (paint *image.NRGBA) {
	if t.rendering != nil {
		paint = t.rendering.Draw()
		synth.AddBase(paint, t.wash)
	} else {
		paint = t.view.At(t.area)
	}
	if t.photo.Part == nil {
		return paint
	}
	photo := t.photo.At(t.area)
	if t.enlargement != nil {
		t.enlargement.addDetail(paint, photo)
	}
	if t.strength == 1 && t.mask.Part == nil && t.kept.Part == nil {
		return paint
	}
	raster.Mix(photo, paint, photo, t.gains(), 0)
	return photo
})

// An enlargement adds what a scaled-up canvas lacks.
type enlargement struct {
	grain synth.Grain
	// small is the photo at the canvas's size.
	small raster.View
	edges float64
}

// addDetail works on a tile of the enlarged paint, given the photo at the same size.
func (e *enlargement) addDetail(paint, photo *image.NRGBA) {
	factor := float64(e.small.Scale.To.X) / float64(e.small.Scale.From.X)
	e.grain.Add(paint, bristles*(1-1/factor))
	raster.MixEvenly(paint, photo, e.small.At(paint.Rect), e.edges)
}

// gains returns how far the paint covers the photo. A mask's transparent parts count as black.
func (t *deliverTask) gains() *image.NRGBA {
	gains := raster.Gain(t.strength, t.area)
	scale := func(v raster.View, share func(pixel uint32) int) {
		if v.Part == nil {
			return
		}
		before := gains
		gains = v.At(t.area)
		for y := t.area.Min.Y; y < t.area.Max.Y; y++ {
			row, earlier := raster.Words(gains, y), raster.Words(before, y)
			for x, pixel := range row {
				row[x] = uint32((int(earlier[x]&255)*share(pixel) + 127) / 255)
			}
		}
	}
	scale(t.mask, func(pixel uint32) int { return colour.Tone(pixel) * int(pixel>>24) / 255 })
	scale(t.kept, func(pixel uint32) int { return 255 - int(pixel&255) })
	return gains
}
