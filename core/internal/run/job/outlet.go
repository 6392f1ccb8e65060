package job

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// An outlet gathers a result's tiles into bands and passes those on in order, so that only the
// rows in progress are ever held.
type outlet struct {
	job *Job
	// alpha is the picture whose transparency the result takes, or nil when that is opaque.
	alpha   *image.NRGBA
	write   func(*image.NRGBA)
	bands   map[int]*band // by top row
	written int           // rows
	spare   []byte        // the last written band's memory
}

type band struct {
	*image.NRGBA
	filled int // columns
}

func newOutlet(j *Job, m Method, write func(*image.NRGBA)) *outlet {
	return &outlet{job: j, alpha: m.transparency(j), write: write, bands: map[int]*band{}}
}

// transparency returns the picture whose transparency a job's result takes, or nil if the result is opaque.
func (m Method) transparency(j *Job) *image.NRGBA {
	if canvas := j.Pictures(m.Canvas)[0].NRGBA; !m.Opaque && !raster.Opaque(canvas) {
		return canvas
	}
	return nil
}

func (o *outlet) deliver(tile *image.NRGBA) {
	size := o.job.Size
	b := o.band(image.Rect(0, tile.Rect.Min.Y, size.X, tile.Rect.Max.Y))
	raster.Copy(b.NRGBA, tile)
	b.filled += tile.Rect.Dx()

	tile = raster.Crop(b.NRGBA, tile.Rect)
	if o.alpha == nil {
		raster.SetAlpha(tile, 255)
	} else {
		raster.CopyAlpha(tile, raster.Scale{From: o.alpha.Rect.Size(), To: size}.Apply(o.alpha, tile.Rect))
	}
	o.job.Show(size, tile)

	for b := o.bands[o.written]; b != nil && b.filled == size.X; b = o.bands[o.written] {
		delete(o.bands, o.written)
		o.write(b.NRGBA)
		o.written, o.spare = b.Rect.Max.Y, b.Pix
	}
}

func (o *outlet) band(rows image.Rectangle) *band {
	if o.bands[rows.Min.Y] == nil {
		stride := 4 * rows.Dx()
		if len(o.spare) != stride*rows.Dy() {
			o.spare = make([]byte, stride*rows.Dy())
		}
		o.bands[rows.Min.Y] = &band{NRGBA: &image.NRGBA{Pix: o.spare, Stride: stride, Rect: rows}}
		o.spare = nil
	}
	return o.bands[rows.Min.Y]
}
