package steer

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// Spread turns one pixel for each cell into a picture that passes evenly between the cells' centres.
// Beyond the outermost it stays as it is there. There must be two rows of cells or more.
func Spread(a *raster.Arena, values []uint32, cells, area image.Rectangle) *image.NRGBA {
	// Each row of cells becomes a row of steps, which a blur as wide as one makes into ramps.
	steps := a.Picture(image.Rect(area.Min.X-Stride/2, cells.Min.Y, area.Max.X+Stride/2, cells.Max.Y))
	columns := make([]int, steps.Rect.Dx())
	for x := range columns {
		columns[x] = max(0, min(cells.Dx()-1, (steps.Rect.Min.X+x+Stride/2)>>2-cells.Min.X))
	}
	for y := range cells.Dy() {
		from, to := values[y*cells.Dx():], raster.Words(steps, cells.Min.Y+y)[:len(columns)]
		for x, column := range columns {
			to[x] = from[column]
		}
	}
	ramps, out := a.Picture(image.Rect(area.Min.X, cells.Min.Y, area.Max.X, cells.Max.Y)), a.Picture(area)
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
