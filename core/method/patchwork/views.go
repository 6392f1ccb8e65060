package patchwork

import (
	"image"
	"math/bits"

	"impasto/core/progress"
	"impasto/core/recipe"
)

// quadtree outlines the squares' cores on a plan of a size. Borders that continue each other are one line.
func (q *quilt) quadtree(size image.Point) progress.Overlay {
	view, cells := progress.Overlay{View: quadtreeView}, q.cells.Rect
	for _, across := range [2]image.Point{{X: 1}, {Y: 1}} {
		along := image.Pt(across.Y, across.X)
		length := extent(cells, along)
		for u := 1; u*q.unit() < extent(image.Rectangle{Max: size}, across); u++ {
			// A border runs here where the squares are at least as small as the largest that can start at u.
			level := uint8(max(0, q.levels-1-bits.TrailingZeros(uint(u))))
			place := func(t int) image.Point { return across.Mul(u).Add(along.Mul(t)) }
			for t := 0; t < length; t++ {
				start := t
				for t < length && q.cells.At(place(t).X, place(t).Y).level >= level {
					t++
				}
				if t > start {
					view.Lines = append(view.Lines, []recipe.Point{fraction(place(start).Mul(q.unit()), size), fraction(place(t).Mul(q.unit()), size)})
				}
			}
		}
	}
	return view
}

// origins ties the core of each square to its source.
func (q *quilt) origins(size, painting image.Point) progress.Overlay {
	squares := q.squares(q.cells.Rect)
	view := progress.Overlay{View: originsView, Origins: make([]progress.Origin, 0, len(squares))}
	for _, s := range squares {
		if to := q.core(s).Intersect(image.Rectangle{Max: size}); !to.Empty() {
			from := to.Add(q.cell(s).shift())
			view.Origins = append(view.Origins, progress.Origin{
				To:   [2]recipe.Point{fraction(to.Min, size), fraction(to.Max, size)},
				From: [2]recipe.Point{fraction(from.Min, painting), fraction(from.Max, painting)},
			})
		}
	}
	return view
}

// fraction returns the place of a pixel's corner, kept within the picture.
func fraction(p, size image.Point) recipe.Point {
	along := func(v, length int) float64 { return float64(max(0, min(v, length))) / float64(length) }
	return recipe.Point{X: along(p.X, size.X), Y: along(p.Y, size.Y)}
}
