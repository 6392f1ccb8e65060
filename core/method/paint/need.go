package paint

import (
	"image"

	"impasto/core/internal/raster"
)

// faceBusyness is how busy even the smooth parts of a face count as.
const faceBusyness = 0.55

// A need says, from 0 to 1, how far a cell's shapes in the photo outweigh what is usual for the
// painting, and how likely it is to lie in a face.
type need struct{ busy, care float64 }

// needs measures the photo's middle band against the contrast that counts as half busy. Ripples and
// noise, which are finer, are no reason to give up bold strokes.
func (w wishes) needs(photo bands, cells image.Rectangle, level int, halfBusy float64) raster.Plane[need] {
	needs, care := raster.NewPlane[need](cells), sampled(&w.care, sketchScale, cells, level)
	for i, c := range contrast(photo.soft, photo.broad, cells) {
		n, m := &needs.Pix[i], float64(c)/(float64(c)+halfBusy)
		n.busy = float64(m * (0.5 + float64(m*(1.5-m)))) // Halfway to a smoothstep, which parts plain from busy.
		if care[i] > 0 {
			n.care = float64(care[i]) / 255
			n.busy += float64(n.care * faceBusyness * (1 - n.busy))
		}
	}
	return needs
}
