package analysis

import (
	"image"
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

const (
	// markSide is the side in pixels of the squares in which lettering is looked for.
	markSide = 8
	// It is looked for within cornerShare of a corner both ways, and within edgeShare of any edge.
	cornerShare, edgeShare = 0.25, 0.12
	// groundReach is how many squares around it count as its ground.
	groundReach = 4
	// groundGrain is the squared contrast of a square of bare ground, summed over its pixels' channels.
	groundGrain = 200
	// standsOut is how many times the squared contrast of its ground lettering has.
	standsOut = 5
	// At least evenShare of the ground is within evenTone levels of one tone. An outline has a tone on each side.
	evenShare, evenTone = 0.7, 16
	// A signature on busy ground is not found, so the bottom corners, of so many rows and columns, are never used.
	signatureRows, signatureColumns = 12, 5
)

// lettering returns the squares that may hold a signature, a seal or a title: fine marks on a plainer ground, near
// the edge of the area within a painting's frame. What passes by mistake is only left unused.
func lettering(painting *image.NRGBA, within image.Rectangle) (found []image.Rectangle) {
	cells := image.Rectangle{Max: within.Size().Div(markSide)}
	contrasts, tones, marked := raster.NewPlane[int32](cells), raster.NewPlane[int32](cells), raster.NewPlane[uint8](cells)
	square := func(i int) image.Rectangle {
		return image.Rect(0, 0, markSide, markSide).Add(image.Pt(i%cells.Dx(), i/cells.Dx()).Mul(markSide)).Add(within.Min)
	}
	soft, pairs := raster.Blur(painting, 1.5), make([]kernel.Pair, len(tones.Pix))
	for i := range pairs {
		at := square(i).Min
		pairs[i] = kernel.Pair{A: int32(painting.PixOffset(at.X, at.Y)), B: int32(soft.PixOffset(at.X, at.Y))}
		tones.Pix[i] = int32(colour.Tone(raster.Words(soft, at.Y+markSide/2)[at.X+markSide/2]))
	}
	kernel.Distances(contrasts.Pix, raster.Rows(painting), raster.Rows(soft), pairs, image.Pt(markSide, markSide))
	for i, contrast := range contrasts.Pix {
		x, y := i%cells.Dx(), i/cells.Dx()
		across, down := float64(min(x, cells.Dx()-1-x))/float64(cells.Dx()), float64(min(y, cells.Dy()-1-y))/float64(cells.Dy())
		if (min(across, down) <= edgeShare || max(across, down) <= cornerShare) &&
			contrast > standsOut*(ground(&contrasts, x, y)[groundSquares/2]+groundGrain) && even(ground(&tones, x, y)) {
			marked.Pix[i] = 1
		}
	}
	for i, is := range marked.Pix {
		if x, y := i%cells.Dx(), i/cells.Dx(); is > 0 && marked.Nearest(x-1, y)+marked.Nearest(x+1, y)+marked.Nearest(x, y-1)+marked.Nearest(x, y+1) > 0 {
			found = append(found, square(i).Inset(-3*markSide/4)) // One square alone is a dab of paint.
		}
	}
	return found
}

const groundSquares = 25

// ground returns the sorted values of some squares around one.
func ground(values *raster.Plane[int32], x, y int) (around [groundSquares]int32) {
	for k := range around {
		around[k] = values.Nearest(x+(k%5-2)*groundReach/2, y+(k/5-2)*groundReach/2)
	}
	slices.Sort(around[:])
	return around
}

func even(tones [groundSquares]int32) bool {
	near := 0.0
	for _, tone := range tones {
		if d := tone - tones[groundSquares/2]; max(d, -d) <= evenTone {
			near++
		}
	}
	return near >= evenShare*groundSquares
}

// Brushwork returns a copy of a painting in which its frame, margin and signature are clear.
func Brushwork(painting *image.NRGBA) *image.NRGBA {
	within, kept := withinFrame(SketchOf(painting), painting.Rect.Max), image.NewNRGBA(painting.Rect)
	raster.Copy(kept, raster.Crop(painting, within))
	corner := image.Rect(0, -within.Dy()/signatureRows, within.Dx()/signatureColumns, 0).Add(image.Pt(within.Min.X, within.Max.Y))
	for _, area := range append(lettering(painting, within), corner, corner.Add(image.Pt(within.Dx()-corner.Dx(), 0))) {
		raster.Copy(kept, raster.Flat([4]byte{}, area))
	}
	return kept
}
