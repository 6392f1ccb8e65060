package patchwork

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// planPixels is the largest plan. Every result from that size up has the same pieces, only finer,
// so a preview shows what will be saved.
const planPixels = 900_000

// A zoom leads from the plan, on which pieces are chosen, to the result.
type zoom struct{ plan, result image.Point }

func newZoom(photo, result image.Point) zoom {
	if result.X*result.Y <= planPixels {
		return zoom{result, result}
	}
	return zoom{raster.WithArea(photo, planPixels), result}
}

// largestSpacing returns the spacing at level 0. On a plan that is much smaller than the photo's own
// it is halved to match, so that a small preview looks like the whole.
func (z zoom) largestSpacing(piece int, photo image.Point) int {
	const least = 8
	for own := min(photo.X*photo.Y, planPixels); piece > least && piece%2 == 0 && 3*z.plan.X*z.plan.Y < own; own /= 4 {
		piece /= 2
	}
	return piece
}

func (z zoom) point(p image.Point) image.Point {
	if z.plan == z.result { // Division is slow, and every seam comes here.
		return p
	}
	return raster.Scale{From: z.plan, To: z.result}.Point(p)
}

func (z zoom) rectangle(r image.Rectangle) image.Rectangle {
	return image.Rectangle{Min: z.point(r.Min), Max: z.point(r.Max)}
}

func (z zoom) inverse() zoom { return zoom{z.result, z.plan} }
