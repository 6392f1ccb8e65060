package job

import (
	"fmt"
	"image"
	"math"

	"impasto/core/recipe"
)

// A Picture is an input with its pixels, whose bounds start at the origin. They are read-only.
type Picture struct {
	recipe.Picture
	*image.NRGBA
}

// Fits returns an error unless a mask or a guide can be scaled onto the picture that it belongs to.
func (p Picture) Fits(owner Picture) error {
	const tolerance = 0.01
	a, b := p.Rect.Size(), owner.Rect.Size()
	// A copy of any size may be off by a rounded pixel.
	rounding := float64(max(a.X, a.Y, b.X, b.Y))
	if math.Abs(float64(a.X*b.Y-a.Y*b.X)) > max(rounding, tolerance*float64(a.X*b.Y)) {
		return fmt.Errorf("%s is %d×%d, but %s is %d×%d; they must have the same shape",
			p.Title(), a.X, a.Y, owner.Title(), b.X, b.Y)
	}
	return nil
}
