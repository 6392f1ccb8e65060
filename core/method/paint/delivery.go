package paint

import (
	"context"
	"image"

	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/stencil"
	"impasto/core/internal/tile"
	"impasto/core/recipe"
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

func (d delivery) changesNothing(p painter) bool {
	return d.coversAll() && p.sizeAt(p.finest) == p.job.Size
}

// run streams the result's tiles.
func (d delivery) run(ctx context.Context, p painter, picture *image.NRGBA, matches *field) error {
	j := p.job
	if d.changesNothing(p) {
		j.Deliver(picture)
		return nil
	}
	enlarged, kept := area(j.Size) > area(picture.Rect.Size()), d.kept(picture.Rect)
	photo := j.Photo().NRGBA
	if j.Size == p.canvas {
		photo = p.photo
	} else if d.coversAll() && !enlarged {
		photo = nil
	}
	// A tile's view of the photo stays small, however much larger than the result the photo is.
	side := tileSide
	if photo != nil {
		side = max(16, min(2*tileSide, 2*tileSide*j.Size.X/photo.Rect.Dx()))
	}
	tiles, done := tile.Grid(image.Rectangle{Max: j.Size}, side, 0), 0
	return deliverOp.Run(ctx, j.Pool, len(tiles), func(i int) deliverTask {
		of := func(p *image.NRGBA) view { return viewOf(p, j.Size, tiles[i]) }
		t := deliverTask{area: tiles[i], strength: d.strength, paint: of(picture), photo: of(photo), mask: of(d.mask), kept: of(kept)}
		if enlarged {
			t.enlargement = newEnlargement(p, matches, of(p.photo))
		}
		return t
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
	area                     image.Rectangle
	strength                 float64
	paint, photo, mask, kept view
	enlargement              *enlargement
}

var deliverOp = tile.Define("paint.deliver", func(t deliverTask) *image.NRGBA {
	paint := t.paint.at(t.area)
	if t.photo.part == nil {
		return paint
	}
	photo := t.photo.at(t.area)
	if t.enlargement != nil {
		t.enlargement.addDetail(paint, photo)
	}
	if t.strength == 1 && t.mask.part == nil && t.kept.part == nil {
		return paint
	}
	mix(photo, paint, photo, t.gains(), 0)
	return photo
})

// gains returns how far the paint covers the photo. A mask's transparent parts count as black.
func (t *deliverTask) gains() *image.NRGBA {
	gains := evenGain(t.strength, t.area)
	scale := func(v view, share func(pixel uint32) int) {
		if v.part == nil {
			return
		}
		before := gains
		gains = v.at(t.area)
		for y := t.area.Min.Y; y < t.area.Max.Y; y++ {
			row, earlier := raster.Words(gains, y), raster.Words(before, y)
			for x, pixel := range row {
				row[x] = uint32((int(earlier[x]&255)*share(pixel) + 127) / 255)
			}
		}
	}
	scale(t.mask, func(pixel uint32) int { return toneOf(pixel) * int(pixel>>24) / 255 })
	scale(t.kept, func(pixel uint32) int { return 255 - int(pixel&255) })
	return gains
}
