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

// Area returns the number of pixels of a size.
func Area(size image.Point) int { return size.X * size.Y }

// ShortSide returns the lesser of a size's two sides.
func ShortSide(size image.Point) int { return min(size.X, size.Y) }

// RoundUp returns the least multiple that is at least n.
func RoundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }

// Halved returns the pixels that an area touches once its picture has been halved n times.
func Halved(area image.Rectangle, n int) image.Rectangle {
	unit := 1 << n
	return image.Rectangle{area.Min.Div(unit), area.Max.Add(image.Pt(unit-1, unit-1)).Div(unit)}
}
