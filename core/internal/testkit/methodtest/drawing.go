package methodtest

import (
	"image"
	"math"
)

// Drawing returns thin rings of ink on white paper.
func Drawing() *image.NRGBA {
	return Draw(400, 320, func(x, y int) (r, g, b int) {
		if x < 300 && math.Abs(math.Hypot(float64(x%100-50), float64(y%80-40))-float64(18+x/100*8)) < 1 {
			return 20, 20, 20
		}
		return 250, 250, 250
	})
}
