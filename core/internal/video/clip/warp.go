package clip

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/video/opticalflow"
)

// margin is how many pixels lie around an anchor's paint: room for the last nodes, and for the filter's taps.
const margin = opticalflow.Spacing + 4

// newCanvas returns a picture of a size with a margin.
func newCanvas(size image.Point) *image.NRGBA {
	return image.NewNRGBA(image.Rectangle{Max: size}.Inset(-margin))
}

// warp fills the rows of dst with the paint that a flow leads to, up to the last node.
func warp(dst, paint *image.NRGBA, flow *opticalflow.Flow) {
	const scale = kernel.Whole / opticalflow.Pixel
	limit := paint.Rect.Size().Sub(image.Pt(4, 4)).Mul(opticalflow.Pixel)
	targets := func(y int, row []image.Point) {
		for x, v := range flow.Row(y) {
			toX, toY := v.Target(x, y)
			row[x] = image.Pt(max(0, min(toX+(margin-1)*opticalflow.Pixel, limit.X)), max(0, min(toY+(margin-1)*opticalflow.Pixel, limit.Y)))
		}
	}
	nodes := flow.Rect.Max.X
	above, below, runs := make([]image.Point, nodes), make([]image.Point, nodes), make([]kernel.Run, nodes-1)
	targets(0, below)
	for y := range paint.Rect.Max.Y - margin {
		down := y % opticalflow.Spacing
		if down == 0 {
			above, below = below, above
			targets(y/opticalflow.Spacing+1, below)
		}
		// Both are in 8ths of a vector's units.
		x0, y0 := above[0].X*(opticalflow.Spacing-down)+below[0].X*down, above[0].Y*(opticalflow.Spacing-down)+below[0].Y*down
		for i := range runs {
			a, b := above[i+1], below[i+1]
			x1, y1 := a.X*(opticalflow.Spacing-down)+b.X*down, a.Y*(opticalflow.Spacing-down)+b.Y*down
			const along = scale / opticalflow.Spacing
			runs[i] = kernel.Run{X: int32(x0 * along), Y: int32(y0 * along), StepX: int32((x1 - x0) * (along / kernel.RunLength)), StepY: int32((y1 - y0) * (along / kernel.RunLength))}
			x0, y0 = x1, y1
		}
		kernel.Warp(dst.Pix[dst.PixOffset(0, y):], raster.Rows(paint), runs)
	}
}
