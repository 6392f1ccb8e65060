package look

import (
	"context"
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/recipe"
)

// A Delivery draws a job's paint tile by tile, and lets the photo through where it is to be kept.
type Delivery struct {
	job      *job.Job
	strength float64
	// mask is nil where there is none.
	mask *image.NRGBA
	keep []recipe.Mark
}

// NewDelivery returns the delivery that a job's strength, mask and marks ask for.
func NewDelivery(j *job.Job) (Delivery, error) {
	d := Delivery{job: j, strength: j.Settings.Number("strength"), keep: j.MarksOf(Keep)}
	for _, mask := range j.Pictures(recipe.Mask) {
		if err := mask.Fits(j.Photo()); err != nil {
			return d, err
		}
		d.mask = mask.NRGBA
	}
	return d, nil
}

// Covering returns the delivery of the paint alone.
func Covering(j *job.Job) Delivery { return Delivery{job: j, strength: 1} }

// CoversAll reports whether nothing of the photo is kept.
func (d Delivery) CoversAll() bool { return d.strength == 1 && d.mask == nil && len(d.keep) == 0 }

// CoversNothing reports whether the result is just the photo.
func (d Delivery) CoversNothing() bool { return d.strength == 0 }

// Cover returns how far the paint covers a clip's frames, or nil if it does wholly. What is kept of the photo is
// not paint, so it can't be carried along with that.
func Cover(j *job.Job) (*image.NRGBA, error) {
	d, err := NewDelivery(j)
	if err != nil || d.CoversAll() {
		return nil, err
	}
	whole := image.Rectangle{Max: j.Size}
	of := func(p *image.NRGBA) raster.View { return raster.ViewOf(p, j.Size, whole) }
	return (&deliverTask{area: whole, strength: d.strength, mask: of(d.mask), kept: of(d.kept(whole))}).gains(), nil
}

// A Surface has the paint for any tile of the result.
type Surface struct {
	Layer func(area image.Rectangle) Layer
	// Photo is what lies under it, at any size. ReadsPhoto says that layers need that too.
	Photo      *image.NRGBA
	ReadsPhoto bool
	// MarkSize is the size that marks are drawn at.
	MarkSize image.Point
	// Done is the fraction of the job that is done already.
	Done float64
}

// A Layer is the paint on one tile. Its type must be known to [scheduler.Register].
type Layer interface {
	// Draw returns a new picture of the tile. Unless the surface reads the photo, that may be nil.
	Draw(area image.Rectangle, photo *image.NRGBA) *image.NRGBA
}

// Run streams a surface's tiles.
func (d Delivery) Run(ctx context.Context, s Surface) error {
	j, kept, side := d.job, d.kept(image.Rectangle{Max: s.MarkSize}), scheduler.Side
	if d.CoversAll() && !s.ReadsPhoto {
		s.Photo = nil
	} else { // A tile's view of the photo stays small, however much larger than the result the photo is.
		side = max(16, min(2*scheduler.Side, 2*scheduler.Side*j.Size.X/s.Photo.Rect.Dx()))
	}
	tiles, done := scheduler.Grid(image.Rectangle{Max: j.Size}, side, 0), 0
	return deliverOp.Run(ctx, j.Pool, len(tiles), func(i int) deliverTask {
		of := func(p *image.NRGBA) raster.View { return raster.ViewOf(p, j.Size, tiles[i]) }
		return deliverTask{s.Layer(tiles[i]), tiles[i], d.strength, of(s.Photo), of(d.mask), of(kept)}
	}, func(_ int, part *image.NRGBA) {
		j.Deliver(part)
		done++
		j.Report(s.Done + float64((1-s.Done)*float64(done)/float64(len(tiles))))
	})
}

// kept returns a picture whose red says how far the keep marks cover it, or nil if there are none.
func (d Delivery) kept(whole image.Rectangle) *image.NRGBA {
	if len(d.keep) == 0 {
		return nil
	}
	cover, picture := stencil.New(whole.Size(), whole), image.NewNRGBA(whole)
	cover.Soft = SoftEdge
	cover.Brush(d.keep...)
	for i, covered := range cover.Pix {
		picture.Pix[4*i] = covered
	}
	return picture
}

type deliverTask struct {
	layer             Layer
	area              image.Rectangle
	strength          float64
	photo, mask, kept raster.View
}

var deliverOp = scheduler.Define("paint.deliver", func(t deliverTask) *image.NRGBA {
	if t.photo.Part == nil {
		return t.layer.Draw(t.area, nil)
	}
	photo := t.photo.At(t.area)
	paint := t.layer.Draw(t.area, photo)
	if t.strength == 1 && t.mask.Part == nil && t.kept.Part == nil {
		return paint
	}
	raster.Mix(photo, paint, photo, t.gains(), 0)
	return photo
})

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
