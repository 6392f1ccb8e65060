package brushed

import (
	"math"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/measure/feature"
	"impasto/core/internal/numeric/exact"
)

// A line has at most longestLine points of a contour, and ends where that has turned by sharpestCorner.
const longestLine, sharpestCorner = 22, 0.35 // the cosine

const (
	// A painting's lines count from faintLines levels deep, and fully at deepLines. Then a contour is lineDepth darker than its side.
	faintLines, deepLines, lineDepth = 8, 55, 0.9
	// A contour parts its sides by partingPerGrain times the painting's grain, and at most mostParting levels.
	partingPerGrain, mostParting = 5, 42
	// A contour needs so much salience under a painter without lines, under one with deep lines, and in a drawing.
	unlinedSalience, linedSalience, drawnSalience = 28, 7, 17
)

// A line is a piece of a contour that one stroke can draw.
type line struct {
	points []vec
	// weight, from 0 to 1, is how much it matters, and contrast the photo's across it.
	weight, contrast float64
}

// lines returns the pieces of the contours that are long, and that stand out from the clutter around them.
func (c *composition) lines(least float64) (lines []line) {
	for _, contour := range c.subject.contours {
		salience := 0.0
		for i, p := range contour.Points {
			salience += exact.Lesser(4, contour.Contrasts[i]/(3+float64(1.5*c.contrastAt(p).clutter)))
		}
		if weight := exact.Ramp(salience/c.unit(), least*c.looseness(), 2.5*least*c.looseness()); weight > 0 {
			lines = append(lines, split(contour, weight)...)
		}
	}
	return lines
}

// split cuts a contour at its corners and into even lengths. Neighbouring pieces overlap.
func split(contour feature.Contour, weight float64) (lines []line) {
	points := contour.Points
	longest := len(points)/((len(points)+longestLine-1)/longestLine) + 3
	for first := 0; first+3 < len(points); {
		end, way := first+3, points[first+2].Minus(points[first]).Unit()
		for end < min(len(points), first+longest) && points[end].Minus(points[end-2]).Unit().Dot(way) > sharpestCorner {
			end++
		}
		contrast := 0.0
		for _, c := range contour.Contrasts[first:end] {
			contrast += c / float64(end-first)
		}
		lines, first = append(lines, line{points[first:end], weight, contrast}), end-2
	}
	return lines
}

// beside returns a line moved toward its darker side.
func (l *line) beside(distance float64) []vec {
	moved := slices.Clone(l.points)
	for i := range moved {
		moved[i] = moved[i].Plus(distance, l.points[min(i+1, len(moved)-1)].Minus(l.points[max(i-1, 0)]).Unit().Normal())
	}
	return moved
}

func meanOn(s *brush.Sheet, points []vec) (sum brush.Colour) {
	for _, p := range points {
		sum = sum.Plus(colourOn(s, p))
	}
	return sum.Over(int32(len(points)))
}

// contours draws each line on its darker side: as dark as the painter's own lines are, and dark enough to part like tones.
func (c *composition) contours(s *brush.Sheet, faces []face, w wishes) (strokes []brush.Stroke) {
	chooser, lined := c.paired.library.Chooser(), exact.Ramp(c.paired.library.Lines, faintLines, deepLines)
	least, spared := exact.Between(unlinedSalience, linedSalience, lined), 1.05
	if c.medium == &drawing { // Lines are all that it has, and the jaw needs one too.
		least, spared = drawnSalience, 0.8
	}
	for _, l := range c.lines(least) {
		middle := l.points[len(l.points)/2]
		cell := cellOn(s, middle)
		if w.at(middle).emphasis < -0.5 || slices.ContainsFunc(faces, func(f face) bool { return f.distance(middle) < spared }) {
			continue
		}
		rng := c.job.Random.At(-5, int(cell.Variant)).At(int(middle.X), int(middle.Y))
		width := c.unit() * math.Sqrt(c.job.Settings.Number("brush")) * exact.Between(1.5, 2.6, l.weight) * exact.Between(0.8, 1.25, rng.Fraction())
		want := brush.Want{Label: cell.Label, Loose: 1, Skin: float64(cell.Skin) / 255, Dry: c.medium == &drawing}
		dark, light := meanOn(s, l.beside(2)), meanOn(s, l.beside(-2))
		parting := exact.Lesser(mostParting, float64(partingPerGrain*c.library.Grain))
		lack := exact.Greater(float64(0.4*parting), parting-math.Abs(float64(light.Luma()-dark.Luma())))
		depth := exact.Between(0.4, 1, l.weight) * (lack + float64(lined*lineDepth*float64(dark.Luma()))) * exact.Between(1, 0.5, want.Skin)
		switch c.medium {
		case &drawing:
			ink := c.shading().ink
			width, want.Skin = 0.62*width, 0
			want.Colour = ink.Plus(brush.Grey(255).Minus(ink).Times(exact.Between(0.45, -0.1, l.weight*exact.Ramp(l.contrast, 0, 25))))
		case &wash:
			width, want.Colour = 0.7*width, dark.Plus(brush.Grey(255).Minus(dark).Times(0.4)).Times(1-depth/400)
		default:
			want.Colour, want.Profile = dark.Times(exact.Greater(0.15, 1-depth/float64(1+dark.Luma()))), [...]int32{8, -8, -8, 8}
		}
		stroke := brush.Stroke{Path: brush.PathAlong(l.beside(0.3 * width)...), Width: width, Tip: c.medium.liner, Hash: uint32(rng.Bits())}
		chooser.Dress(&stroke, want, &rng)
		strokes = append(strokes, stroke)
	}
	return brush.InOrder(strokes)
}
