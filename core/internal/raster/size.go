package raster

import (
	"image"
	"math"
)

// Times returns a size multiplied by a factor, at least 1×1.
func Times(size image.Point, factor float64) image.Point {
	side := func(n int) int { return max(1, int(math.Round(float64(n)*factor))) }
	return image.Pt(side(size.X), side(size.Y))
}

// WithLongSide returns the size of the same shape with the given long side.
func WithLongSide(size image.Point, long int) image.Point {
	return Times(size, float64(long)/float64(max(size.X, size.Y)))
}

// WithArea returns the size of the same shape with about the given number of pixels.
func WithArea(size image.Point, pixels int) image.Point {
	return Times(size, math.Sqrt(float64(pixels)/float64(size.X*size.Y)))
}
