package stencil

import (
	"image"
	"math"

	"impasto/core/recipe"
)

// Path returns a mark's points in the pixels of a picture of the given size.
func Path(mark recipe.Mark, size image.Point) []recipe.Point {
	path := make([]recipe.Point, len(mark.Points))
	for i, p := range mark.Points {
		path[i] = InPixels(p, size)
	}
	return path
}

// InPixels returns a point of a mark in the pixels of a picture of the given size.
func InPixels(p recipe.Point, size image.Point) recipe.Point {
	return recipe.Point{X: float64(p.X * float64(size.X)), Y: float64(p.Y * float64(size.Y))}
}

// InFractions is the inverse of [InPixels]: a place as marks and overlays give it.
func InFractions(p recipe.Point, size image.Point) recipe.Point {
	return recipe.Point{X: p.X / float64(size.X), Y: p.Y / float64(size.Y)}
}

// Pixel returns the pixel nearest to a point in a picture of the given size.
func Pixel(p recipe.Point, size image.Point) image.Point {
	along := func(fraction float64, side int) int { return max(0, min(side-1, int(fraction*float64(side)))) }
	return image.Pt(along(p.X, size.X), along(p.Y, size.Y))
}

// Bounds returns the pixels that a brush or lasso mark can cover on a stencil of that size and
// softness. They may reach outside the picture.
func Bounds(mark recipe.Mark, size image.Point, soft float64) image.Rectangle {
	return around(Path(mark, size), float64((mark.Size+float64(soft/2))*shortSide(size))+2*thinnest)
}

func around(path []recipe.Point, reach float64) (bounds image.Rectangle) {
	for _, p := range path {
		bounds = bounds.Union(image.Rect(
			int(math.Floor(p.X-reach)), int(math.Floor(p.Y-reach)), int(math.Ceil(p.X+reach)), int(math.Ceil(p.Y+reach))))
	}
	return bounds
}

func shortSide(size image.Point) float64 { return float64(min(size.X, size.Y)) }
