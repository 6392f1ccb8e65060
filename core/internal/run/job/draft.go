package job

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// draftShortSide keeps a long, thin picture large enough for every method.
const draftShortSide = 64

// shrinkInputs puts copies of about the job's size in the place of larger inputs. A method analyses
// its pictures at their own size however small the result, which is too slow for a draft.
func (j *Job) shrinkInputs() {
	for i, p := range j.Inputs {
		own := p.Rect.Size()
		long, short := max(own.X, own.Y), min(own.X, own.Y)
		side := max(j.Size.X, j.Size.Y, draftShortSide*long/short)
		if side >= long {
			continue
		}
		small := &j.Inputs[i]
		small.ID = Key(p.ID, side)
		small.NRGBA, _ = Keep(j, small.ID, func() (*image.NRGBA, error) {
			if raster.Opaque(p.NRGBA) {
				return raster.Reduce(p.NRGBA, raster.WithLongSide(own, side)), nil
			}
			return raster.Resize(p.NRGBA, raster.WithLongSide(own, side)), nil
		})
	}
}
