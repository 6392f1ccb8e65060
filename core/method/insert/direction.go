package insert

import (
	"image"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/recipe"
)

// directions returns a picture's direction field. Flat areas take theirs from further away.
func directions(p *image.NRGBA) orientation.Field {
	tensors := orientation.Measure(p, cell).Smoothed(1)
	return tensors.Plus(0.5, tensors.Smoothed(5)).Field()
}

// curveSpread is the deviation of the radial basis functions, as a fraction of the frame's long side.
// More of it blends neighbouring curves more softly.
const curveSpread = 0.07

// steer replaces a field by that of curves. A curve whose middle lies in a part steers that part
// alone; the others steer what lies in no part.
func steer(field *orientation.Field, frame image.Point, curves, parts [][]recipe.Point) {
	if len(curves) == 0 {
		return
	}
	cells := field.Cells.Rect
	fractions := func(path []recipe.Point) (points []recipe.Point) {
		for _, p := range path {
			points = append(points, stencil.InFractions(p, cells.Size().Mul(cell)))
		}
		return points
	}
	owners := make([]int, cells.Dx()*cells.Dy()) // 0 for no part
	for k, corners := range parts {
		s := stencil.New(cells.Max, cells)
		s.Lasso(recipe.Mark{Points: fractions(corners)})
		for i := range owners {
			if s.Covers(i%cells.Dx(), i/cells.Dx()) {
				owners[i] = k + 1
			}
		}
	}
	guides := slices.Repeat([]orientation.Guide{{Spread: curveSpread * float64(max(frame.X, frame.Y))}}, len(parts)+1)
	for _, curve := range curves {
		c := fractions(curve)
		at := stencil.Pixel(recipe.Point{
			X: (c[0].X + float64(3*(c[1].X+c[2].X)) + c[3].X) / 8, Y: (c[0].Y + float64(3*(c[1].Y+c[2].Y)) + c[3].Y) / 8,
		}, cells.Max)
		guides[owners[at.Y*cells.Dx()+at.X]].Add(curve)
	}
	for k := range guides {
		field.Steer(&guides[k], func(x, y int) bool { return owners[y*cells.Dx()+x] == k })
	}
}

// fieldLines draws a figure's directions as dashes on the result.
func (s scene) fieldLines(f *figure) (lines [][]recipe.Point) {
	if s.Watcher.Overlay == nil {
		return nil
	}
	const dashesAcross = 50 // the painting's short side
	spacing := max(cell, min(s.size.X, s.size.Y)/dashesAcross)
	dash := 0.35 * float64(spacing) // each way
	for y := spacing / 2; y < f.guide.Rect.Max.Y; y += spacing {
		for x, row := spacing/2, f.guide.Pix[y*f.guide.Stride:]; x < f.guide.Rect.Max.X; x += spacing {
			if row[4*x+3] < solid {
				continue
			}
			dx, dy := f.field.Cells.At(x/cell, y/cell).Direction()
			end := func(length float64) recipe.Point {
				at := recipe.Point{X: f.corner.X + float64(x) + float64(length*dx), Y: f.corner.Y + float64(y) + float64(length*dy)}
				return stencil.InFractions(at, s.size)
			}
			lines = append(lines, []recipe.Point{end(-dash), end(dash)})
		}
	}
	return lines
}
