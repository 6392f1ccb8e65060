package clip

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/video/opticalflow"
)

const (
	// patchNodes is how many nodes lie between two random thresholds of a dissolve.
	patchNodes = 6
	// misfitBias is how many 256ths of a dissolve a difference in misfit of 256 is worth.
	misfitBias = 400
)

// dissolve returns each node's share of the second of two paints, at some 256ths of the way from the first to the
// second. Each place changes over in a fade, of so many 256ths, at a time of its own: a cross-fade of the whole
// would lose contrast. Where one paint fits worse, the other takes over.
func dissolve(way, fade int, first, second nodeMap) nodeMap {
	shares := raster.NewPlane[uint8](first.Rect)
	for y := range shares.Rect.Max.Y {
		column := func(x int) int {
			threshold := func(y int) int { return int(random.Stream(0).At(x, y) & 255) }
			return threshold(y/patchNodes)*(patchNodes-y%patchNodes) + threshold(y/patchNodes+1)*(y%patchNodes)
		}
		row, a, b := shares.Row(y), first.Row(y), second.Row(y)
		left, right := 0, column(0)
		for x := range row {
			if x%patchNodes == 0 {
				left, right = right, column(x/patchNodes+1)
			}
			start := (left*(patchNodes-x%patchNodes) + right*(x%patchNodes)) / (patchNodes * patchNodes) * (256 - fade) >> 8
			row[x] = uint8(max(0, min(255, (way-start+(int(a[x])-int(b[x]))*misfitBias>>8)*256/fade)))
		}
	}
	return shares
}

// spreadRow fills a row, as long as the nodes reach, with the values between them as gains: 255 gives [kernel.UnitGain].
func spreadRow(gains []uint32, nodes nodeMap, y int) {
	above, below, down := nodes.Row(y/opticalflow.Spacing), nodes.Row(y/opticalflow.Spacing+1), uint32(y%opticalflow.Spacing)
	left := (uint32(above[0])*(opticalflow.Spacing-down) + uint32(below[0])*down + 16) >> 5
	for x := 1; x < len(above); x++ {
		right := (uint32(above[x])*(opticalflow.Spacing-down) + uint32(below[x])*down + 16) >> 5
		run, at, step := (*[opticalflow.Spacing]uint32)(gains[(x-1)*opticalflow.Spacing:]), left*opticalflow.Spacing, right-left
		run[0], run[1], run[2], run[3] = left, (at+step)>>3, (at+2*step)>>3, (at+3*step)>>3
		run[4], run[5], run[6], run[7] = (at+4*step)>>3, (at+5*step)>>3, (at+6*step)>>3, (at+7*step)>>3
		left = right
	}
}

// mix adds the difference of two pictures to one at the origin, times the gains at the nodes, where 255 is 1.
func mix(dst, plus, minus *image.NRGBA, nodes nodeMap) {
	gains := kernel.Rows{Pix: make([]byte, 4*opticalflow.Spacing*nodes.Rect.Max.X)}
	for y := range dst.Rect.Max.Y {
		spreadRow(kernel.Words(gains.Pix), nodes, y)
		at := image.Pt(0, y)
		kernel.Mix(raster.RowsFrom(dst, at), raster.RowsFrom(plus, at), raster.RowsFrom(minus, at), gains, 0, image.Pt(dst.Rect.Max.X, 1))
	}
}

// blend moves each pixel of a picture at the origin toward another's, by the shares at the nodes.
func blend(dst, other *image.NRGBA, shares nodeMap) { mix(dst, other, dst, shares) }

func setAlpha(p *image.NRGBA, alpha opticalflow.Grey) {
	for y := range p.Rect.Max.Y {
		row := raster.Row(p, y)
		for x, value := range alpha.Row(y) {
			row[4*x+3] = value
		}
	}
}
