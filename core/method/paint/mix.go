package paint

import (
	"bytes"
	"image"

	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

// mix adds gain·(plus − minus) to all of dst, with the gain in one channel of a picture.
func mix(dst, plus, minus, gains *image.NRGBA, channel int) {
	at := dst.Rect.Min
	kernel.Mix(raster.Rows(dst), raster.RowsFrom(plus, at), raster.RowsFrom(minus, at), raster.RowsFrom(gains, at), channel, dst.Rect.Size())
}

// evenGain returns a picture with one gain everywhere, for mix.
func evenGain(gain float64, area image.Rectangle) *image.NRGBA {
	return &image.NRGBA{Pix: bytes.Repeat([]byte{byte(gainOf(gain))}, 4*area.Dx()), Rect: area}
}

// midGrey returns a read-only picture with 128 in every channel.
func midGrey(area image.Rectangle) *image.NRGBA { return evenGain(128/kernel.UnitGain, area) }

// gainOf returns a gain as a channel holds it.
func gainOf(gain float64) uint32 {
	return uint32(max(0, min(255, int(float64(gain*kernel.UnitGain)+0.5))))
}

// ramp rises from 0 to 1 as v goes from one value to the other.
func ramp(v, from, by float64) float64 { return max(0, min(1, (v-from)/(by-from))) }

// spread turns one pixel for each cell into a picture that passes evenly between the cells' centres.
// Beyond the outermost it stays as it is there. There must be two rows of cells or more.
func (b *scratch) spread(values []uint32, cells, area image.Rectangle) *image.NRGBA {
	// Each row of cells becomes a row of steps, which a blur as wide as one makes into ramps.
	steps := b.picture(image.Rect(area.Min.X-stride/2, cells.Min.Y, area.Max.X+stride/2, cells.Max.Y))
	columns := make([]int, steps.Rect.Dx())
	for x := range columns {
		columns[x] = max(0, min(cells.Dx()-1, (steps.Rect.Min.X+x+stride/2)>>2-cells.Min.X))
	}
	for y := range cells.Dy() {
		from, to := values[y*cells.Dx():], raster.Words(steps, cells.Min.Y+y)[:len(columns)]
		for x, column := range columns {
			to[x] = from[column]
		}
	}
	ramps, out := b.picture(image.Rect(area.Min.X, cells.Min.Y, area.Max.X, cells.Max.Y)), b.picture(area)
	kernel.Smooth(raster.Rows(ramps), raster.Rows(steps), ramps.Rect.Size(), 4)
	var weights [2]int16
	for y := area.Min.Y; y < area.Max.Y; y++ {
		eighths := max(0, min(8*(cells.Dy()-1), 2*y+1-8*cells.Min.Y))
		above := min(eighths/8, cells.Dy()-2)
		weights[1] = int16((eighths - 8*above) * kernel.One / 8)
		weights[0] = kernel.One - weights[1]
		kernel.Filter(kernel.Rows{Pix: raster.Row(out, y)}, kernel.Rows{Pix: ramps.Pix[above*ramps.Stride:]}, image.Pt(area.Dx(), 1), ramps.Stride, weights[:])
	}
	return out
}
