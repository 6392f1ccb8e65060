package insert

import (
	"image"
	"slices"

	"impasto/core/internal/colour"
	"impasto/core/internal/exact"
	"impasto/core/internal/raster"
	"impasto/core/internal/segment"
	"impasto/core/internal/stencil"
	"impasto/core/recipe"
)

// applyMask keeps of a picture what is white in a mask or, if that has transparency, opaque.
func applyMask(p, mask *image.NRGBA) {
	byAlpha := !raster.Opaque(mask)
	for y := range p.Rect.Max.Y {
		row := raster.Row(p, y)
		for x, pixel := range raster.Words(mask, y) {
			level := uint8(pixel >> 24)
			if !byAlpha {
				level = colour.Luma(colour.Channels(pixel))
			}
			row[4*x+3] = min(row[4*x+3], level)
		}
	}
}

// hints draws scribbles in order, so that a later one corrects an earlier one.
func hints(size image.Point, scribbles []recipe.Mark) raster.Plane[segment.Hint] {
	all := raster.NewPlane[segment.Hint](image.Rectangle{Max: size})
	for _, mark := range scribbles {
		hint := segment.Drop
		if mark.Tool == keepTool || mark.Tool == liftTool {
			hint = segment.Keep
		}
		stencil.Label(&all, mark, hint)
	}
	return all
}

// retouch applies scribbles, as a plain brush and eraser, to a picture that has its mask already.
func retouch(p *image.NRGBA, scribbles []recipe.Mark) {
	if len(scribbles) == 0 {
		return
	}
	for i, hint := range hints(p.Rect.Size(), scribbles).Pix {
		p.Pix[4*i+3] = [...]uint8{segment.Unknown: p.Pix[4*i+3], segment.Keep: 255, segment.Drop: 0}[hint]
	}
}

// segmentObject makes a photo's background transparent. It expects the object near the middle, and
// keeps an oval there if nothing stands out.
func segmentObject(p *image.NRGBA, scribbles []recipe.Mark) {
	size := atMost(p.Rect.Size(), smallPixels)
	oval := func(radius float64) segment.Prior {
		return func(x, y float64) float64 {
			return max(-1, min(1, 2*(radius-exact.Hypot(2*x/float64(size.X)-1, 2*y/float64(size.Y)-1))))
		}
	}
	drawn := hints(size, scribbles)
	mask := segment.Cut(colour.LabPicture(raster.Resize(p, size)), drawn, oval(0.35), oval(0.65), oval(0.95))
	if !slices.Contains(mask.Pix, 255) {
		for i, hint := range drawn.Pix {
			if hint != segment.Drop && oval(1)(float64(i%size.X)+0.5, float64(i/size.X)+0.5) > 0 {
				mask.Pix[i] = 255
			}
		}
	}
	raster.CopyAlpha(p, raster.Resize(smoothed(mask, 2), p.Rect.Size()))
}

// fray fades an object out toward each side of the photo that crops it, so that it ends in strokes
// and not in a straight line.
func fray(p *image.NRGBA) {
	const croppedShare, depthShare = 5, 9 // reciprocals, of a side and of the short side
	size, pixels := p.Rect.Size(), raster.AllWords(p)
	depth := min(size.X, size.Y) / depthShare
	type side struct{ start, along, inward, length int }
	cropped := slices.DeleteFunc([]side{
		{0, 1, size.X, size.X}, {len(pixels) - size.X, 1, -size.X, size.X}, {0, size.X, 1, size.Y}, {size.X - 1, size.X, -1, size.Y},
	}, func(s side) bool {
		touching := 0
		for i := range s.length {
			touching += int(pixels[s.start+i*s.along] >> 31)
		}
		return touching*croppedShare < s.length
	})
	for _, s := range cropped {
		for k := range depth {
			for i := range s.length {
				alpha := &p.Pix[4*(s.start+i*s.along+k*s.inward)+3]
				*alpha = uint8(int(*alpha) * (k + 1) / depth)
			}
		}
	}
}
