package insert

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// baseBlur is the deviation, in working pixels, that parts brushwork from the shapes beneath it.
const baseBlur = 4

// standingOut is what a level of luminance counts for in a small shape. With more, fainter ones are kept.
const standingOut = 13

// A sheet is a solved subject, at the working scale.
type sheet struct {
	matches raster.Plane[match]
	// guide has the blurred mask as alpha. Base is the guide without its small shapes, and its alpha
	// says how much those stand out.
	guide, base *image.NRGBA
}

func newSheet(guide *image.NRGBA, matches raster.Plane[match], feather float64) sheet {
	s := sheet{matches, raster.Pad(guide, guide.Rect), raster.Blur(guide, baseBlur)}
	raster.CopyAlpha(s.guide, raster.Blur(guide, leastEdgeBlur+float64(edgeBlur*feather)))
	shapes := image.NewNRGBA(guide.Rect)
	for i := 0; i < len(shapes.Pix); i += 4 {
		shapes.Pix[i+3] = uint8(min(255, standingOut*gap(guide.Pix[i], s.base.Pix[i])))
	}
	raster.CopyAlpha(s.base, raster.Blur(shapes, 2))
	return s
}

type renderTask struct {
	finish
	paint, base scheduler.Shared[*image.NRGBA]
	sheet       scheduler.Shared[sheet]
	area        image.Rectangle
}

// renderOp takes each pixel from the painting by the matches of the four nodes around it.
var renderOp = scheduler.Define("insert.render", func(t renderTask) *image.NRGBA {
	const one = raster.Subpixels
	s, paint, base, out := t.sheet.Value(), t.paint.Value(), t.base.Value(), image.NewNRGBA(t.area)
	up := image.Pt(paint.Rect.Dx()<<16/base.Rect.Dx(), paint.Rect.Dy()<<16/base.Rect.Dy())
	working := func(pixel, up int) int { return max(0, (pixel*one+one/2)<<16/up-one/2) }
	last, sharpness := s.matches.Rect.Max.Sub(image.Pt(1, 1)), t.sharpness()
	for py := t.area.Min.Y; py < t.area.Max.Y; py++ {
		y, row := working(py, up.Y), raster.Words(out, py)
		above, below := s.matches.Row(min(last.Y, y/stride/one)), s.matches.Row(min(last.Y, y/stride/one+1))
		for i := range row {
			x := working(t.area.Min.X+i, up.X)
			left, right, across, down := min(last.X, x/stride/one), min(last.X, x/stride/one+1), x/stride%one, y/stride%one
			matches, both := [4]match{above[left], above[right], below[left], below[right]}, across*down/one
			shares := [4]int{one - across - down + both, across - both, down - both, both}
			guide := raster.Sample(s.guide, x, y)
			var strokes, beneath raster.Wide
			total := 0
			for k, m := range matches {
				if k < 3 && m == matches[k+1] {
					shares[k+1] += shares[k]
				} else if m != noMatch && shares[k] > 0 {
					qx, qy := m.place(x, y)
					strokes += raster.Wide(shares[k]) * raster.Spread(raster.Sample(paint, (qx+one/2)*up.X>>16-one/2, (qy+one/2)*up.Y>>16-one/2))
					beneath += raster.Wide(shares[k]) * raster.Spread(raster.Sample(base, qx, qy))
					total += shares[k]
				}
			}
			if row[i] = guide & 0xFFFFFF; total == one {
				row[i] = t.mix(strokes.Over256().Word(), beneath.Over256().Word(), guide, raster.Sample(s.base, x, y), sharpness)
			}
		}
	}
	return out
})
