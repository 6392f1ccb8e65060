package patchwork

import (
	"image"

	"impasto/core/progress"
	"impasto/core/recipe"
)

// quadtree outlines the squares' cores on a result of a size: the grid of level 0, and a cross in
// every square that was split.
func (q *quilt) quadtree(size image.Point) progress.Overlay {
	view := progress.Overlay{View: quadtreeView}
	line := func(from, to image.Point) {
		if from.X < size.X && from.Y < size.Y {
			view.Lines = append(view.Lines, []recipe.Point{fraction(from, size), fraction(to, size)})
		}
	}
	for x := q.largest; x < size.X; x += q.largest {
		line(image.Pt(x, 0), image.Pt(x, size.Y))
	}
	for y := q.largest; y < size.Y; y += q.largest {
		line(image.Pt(0, y), image.Pt(size.X, y))
	}
	for _, s := range q.squares(q.cells.Rect) {
		for level := s.level - 1; level >= 0 && (s.x|s.y)%q.span(level) == 0; level-- {
			split := q.core(square{s.x, s.y, level})
			middle := centre(split)
			line(image.Pt(middle.X, split.Min.Y), image.Pt(middle.X, split.Max.Y))
			line(image.Pt(split.Min.X, middle.Y), image.Pt(split.Max.X, middle.Y))
		}
	}
	return view
}

// origins ties the core of each square to its source.
func (q *quilt) origins(size, painting image.Point) progress.Overlay {
	view := progress.Overlay{View: originsView}
	for _, s := range q.squares(q.cells.Rect) {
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
