package clip

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/video/opticalflow"
)

const (
	// Paint is replaced once its wear reaches worn, and beside such paint from half of that.
	worn = 200
	// resampling is the wear of being moved to a new anchor, which blurs a little.
	resampling = 40
	// The brightness under the paint may drift by so many levels, on average around a node, before it fits less and
	// before it no longer fits.
	slightDrift, grossDrift = 7, 26
)

// inherit finds the wear of paint that has been carried to the anchor, and so where fresh paint is wanted.
func (a *anchor) inherit(paint *image.NRGBA, grey opticalflow.Grey, last *anchor, back *route) nodeMap {
	nodes := back.Rect
	wanted, wear := raster.NewPlane[uint8](nodes), raster.NewPlane[uint8](nodes)
	for i, v := range back.Pix {
		x, y := i%nodes.Max.X, i/nodes.Max.X
		misfit, drifted := int(back.misfit.Pix[i]), ramp(drift(paint, grey, x, y), slightDrift, grossDrift)
		sum := int(last.wear.Sample(v.Target(x, y)).Doubt) + misfit
		if v.X|v.Y != 0 {
			sum += resampling
		}
		a.wear.Pix[i].Doubt, wear.Pix[i] = int32(min(opticalflow.Lost, sum)), uint8(min(opticalflow.Lost, max(sum, drifted)))
	}
	for i, own := range wear.Pix {
		x, y := i%nodes.Max.X, i/nodes.Max.X
		around := max(wear.Nearest(x-1, y), wear.Nearest(x+1, y), wear.Nearest(x, y-1), wear.Nearest(x, y+1))
		if own >= worn || own >= worn/2 && around >= worn {
			wanted.Pix[i], a.wear.Pix[i].Doubt = 255, 0
		}
	}
	return wanted
}

// keptPaint returns a copy that is opaque where no fresh paint will cover it, and clear elsewhere.
func keptPaint(paint *image.NRGBA, wanted nodeMap) *image.NRGBA {
	kept := raster.Pad(paint, paint.Rect)
	raster.SetAlpha(kept, 0)
	for y := 1; y < wanted.Rect.Max.Y; y++ {
		above, below := wanted.Row(y-1), wanted.Row(y)
		for x := 1; x < len(above); x++ {
			if above[x-1]|above[x]|below[x-1]|below[x] == 0 {
				between := image.Rectangle{image.Pt(x-1, y-1).Mul(opticalflow.Spacing), image.Pt(x, y).Mul(opticalflow.Spacing)}
				raster.SetAlpha(raster.Crop(kept, between), 255)
			}
		}
	}
	return kept
}

// drift returns how far the brightness around a node is from what it was when that was painted, from a quarter of the pixels.
func drift(paint *image.NRGBA, grey opticalflow.Grey, nodeX, nodeY int) int {
	const half = opticalflow.Spacing / 2
	centre := image.Pt(min(nodeX*opticalflow.Spacing, grey.Rect.Max.X), min(nodeY*opticalflow.Spacing, grey.Rect.Max.Y))
	around, sum, count := image.Rectangle{centre, centre}.Inset(-half).Intersect(grey.Rect), 0, 0
	for y := around.Min.Y; y < around.Max.Y; y += 2 {
		was, is := paint.Pix[y*paint.Stride:], grey.Pix[y*grey.Stride:]
		for x := around.Min.X; x < around.Max.X; x += 2 {
			d := int(was[4*x+3]) - int(is[x])
			sum, count = sum+max(d, -d), count+1
		}
	}
	return sum / count
}
