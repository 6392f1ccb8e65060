package brush

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/order"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

const (
	// A path is traced in so many steps each way from its seed.
	steps = 5
	// The paint is compared on so many lines beside it each way, a quarter of a width apart.
	lanes = 3
	// A stroke spans from leastLanes to mostLanes of those.
	leastLanes, mostLanes = 3, 5
	// bending is how far a step turns toward the flow. Less makes straighter strokes.
	bending = 0.75
)

// A planner places the strokes whose seeds lie in one tile. Its lengths are in pixels of the view.
type planner struct {
	Layer
	*Chooser
	library Library
	sheet   Sheet
	frame   Frame
	// toSheet is the sheet's pixels to one of the view's.
	toSheet, width float64
	area           image.Rectangle
	// target and paint have the tile with its halo, in the same layout. The paint gets each new stroke in its flat
	// colour, and its alpha says where one lies.
	target, paint *image.NRGBA
}

func newPlanner(a *raster.Arena, t planTask) *planner {
	v := t.view.Value()
	p := &planner{Layer: t.layer, Chooser: t.library.Chooser(), library: t.library, sheet: v.work.sheet.Value(), area: t.area}
	p.frame, p.toSheet = p.sheet.Frame.Halved(v.halvings), float64(int(1)<<v.halvings)
	p.width = exact.Greater(1.5, p.Width*p.frame.Zoom())
	target, paint := v.get()
	halo := t.area.Inset(-int(p.width*(p.Length+2)/2) - 4)
	p.target, p.paint = a.Pad(target, halo), a.Pad(paint, halo)
	raster.SetAlpha(p.target, 0)
	raster.SetAlpha(p.paint, 0)
	return p
}

// sample returns the colour that a stroke should have at a pixel, and the squared error of leaving it as it is. A
// transparent one should have what the paint there still lacks.
func (p *planner) sample(i int) (want Colour, lack int32) {
	want, have := ColourOf(raster.AllWords(p.target)[i]), ColourOf(raster.AllWords(p.paint)[i])
	if p.Tip.Transparent {
		reached := want.OnWhite(have)
		return reached, reached.On(have).Apart(have)
	}
	return want, want.Apart(have)
}

// A seed is a square of a grid in which a stroke may start.
type seed struct {
	corner image.Point
	cell   Cell
	rng    random.Stream
	hash   uint32
}

func (p *planner) plan() (strokes []Stroke) {
	side := max(2, int(float64(0.8*p.width)+0.5))
	for _, s := range p.seeds(side) {
		start, lack := p.worstIn(s, side)
		covers := p.Covers && s.cell.Cover && p.paint.Pix[4*p.offset(start)+3] == 0
		if tolerance := p.tolerance(s.cell); covers || float64(lack) > tolerance*tolerance {
			if stroke, ok := p.strokeFrom(start, &s, covers); ok {
				strokes = append(strokes, stroke)
			}
		}
	}
	return strokes
}

func (p *planner) tolerance(c Cell) float64 {
	if c.Broad == Never && p.Fineness < 0.5 || c.Fine == Never && p.Fineness >= 0.5 {
		return 1e3
	}
	return p.Tolerance * exact.Between(float64(c.Broad), float64(c.Fine), p.Fineness)
}

// seeds returns the squares that may need a stroke, in the order of their hashes.
func (p *planner) seeds(side int) (seeds []seed) {
	var pairs []kernel.Pair
	for y := raster.RoundUp(p.area.Min.Y, side); y < p.area.Max.Y; y += side {
		for x := raster.RoundUp(p.area.Min.X, side); x < p.area.Max.X; x += side {
			at := int32(p.paint.PixOffset(x, y))
			pairs = append(pairs, kernel.Pair{A: at, B: at})
		}
	}
	errors := make([]int32, len(pairs))
	kernel.Distances(errors, raster.Rows(p.paint), raster.Rows(p.target), pairs, image.Pt(side, side))
	for i, pair := range pairs {
		corner := p.paint.Rect.Min.Add(image.Pt(int(pair.A)%p.paint.Stride/4, int(pair.A)/p.paint.Stride))
		cell := p.cellAt(geometry.CentreOf(corner.Add(image.Pt(side/2, side/2))))
		if tolerance := p.tolerance(cell); p.Covers && cell.Cover || float64(errors[i]) > 2*tolerance*tolerance*float64(side*side) {
			rng := p.Random.At(int(cell.Variant), 0).At(corner.X, corner.Y)
			hash := uint32(rng.Bits())
			seeds = append(seeds, seed{corner, cell, rng, hash})
		}
	}
	return order.By(seeds, func(s *seed) uint32 { return s.hash })
}

func (p *planner) cellAt(at vec) Cell {
	return p.sheet.Cells.Nearest(int(at.X*p.toSheet)/CellSide, int(at.Y*p.toSheet)/CellSide)
}

// offset returns the index of the pixel nearest to a place, in the target's and the paint's words.
func (p *planner) offset(at vec) int {
	r := &p.paint.Rect
	return max(0, min(r.Dy()-1, int(at.Y-float64(r.Min.Y))))*r.Dx() + max(0, min(r.Dx()-1, int(at.X-float64(r.Min.X))))
}

// worstIn returns the pixel of a seed's square that lacks the most, and its squared error.
func (p *planner) worstIn(s seed, side int) (worst vec, lack int32) {
	paint, most := raster.AllWords(p.paint), int32(-1)
	first, bare := p.paint.PixOffset(s.corner.X, s.corner.Y)/4, p.Covers && s.cell.Cover
	for y := range side {
		for x := range side {
			i := first + y*p.paint.Rect.Dx() + x
			_, apart := p.sample(i)
			urgency := apart
			if bare && paint[i]>>24 == 0 {
				urgency = 1<<20 + int32(s.rng.At(x, y)&0xFFFF)
			}
			if urgency > most {
				worst, lack, most = geometry.CentreOf(s.corner.Add(image.Pt(x, y))), apart, urgency
			}
		}
	}
	return worst, lack
}

func (p *planner) flowAt(at vec) orientation.Vector {
	x, y := at.X*p.toSheet, at.Y*p.toSheet
	switch p.Fineness {
	case 0:
		return p.sheet.Broad.At(x, y)
	case 1:
		return p.sheet.Fine.At(x, y)
	}
	return p.sheet.Broad.At(x, y).Toward(p.sheet.Fine.At(x, y), float32(p.Fineness))
}

// A trail is a traced path, with the target and the paint on the lanes beside it.
type trail struct {
	places, ways [2*steps + 1]vec
	// first and end bound the places that were reached, and left and right the lanes that the stroke takes.
	first, end, left, right int
	target                  [2*steps + 1][2*lanes + 1]Colour
	// lack is the paint's squared error.
	lack [2*steps + 1][2*lanes + 1]int32
}

// trace follows the flow both ways from a place, for as long as that place's colour suits the target (Hertzmann, 1998).
func (p *planner) trace(t *trail, start vec, step, bend float64, slack int32) {
	own, _ := p.sample(p.offset(start))
	t.places[steps], t.first, t.end = start, steps, steps+1
	for _, sense := range [...]int{-1, 1} {
		at, way := start, t.ways[steps].Times(float64(sense))
		for n := 1; n <= steps; n++ {
			at = at.Plus(step, way)
			here, lack := p.sample(p.offset(at))
			if apart := here.Apart(own); apart > slack && 2*apart > lack {
				break
			}
			way = Continued(p.flowAt(at), way, bend)
			t.places[steps+sense*n], t.ways[steps+sense*n] = at, way.Times(float64(sense))
			t.first, t.end = min(t.first, steps+sense*n), max(t.end, steps+sense*n+1)
		}
	}
	for n := t.first; n < t.end; n++ {
		across := t.ways[n].Normal().Times(p.width / 4)
		for lane := range t.target[n] {
			t.target[n][lane], t.lack[n][lane] = p.sample(p.offset(t.places[n].Plus(float64(lane-lanes), across)))
			if p.Tip.Transparent {
				t.lack[n][lane] = t.target[n][lane].Apart(Grey(255))
			}
		}
	}
}

// fit picks the lanes on which one colour gains the most, and returns that colour and its mean gain. So a
// stroke's side comes to lie along an edge.
func (t *trail) fit(bonus int32) (mean Colour, gain int32) {
	var sums [2*lanes + 1]Colour
	var gains [2*lanes + 1]int32
	count := int32(t.end - t.first)
	for n := t.first; n < t.end; n++ {
		for lane := range sums {
			sums[lane] = sums[lane].Plus(t.target[n][lane])
		}
	}
	middle := sums[lanes].Over(count)
	for n := t.first; n < t.end; n++ {
		for lane := range gains {
			gains[lane] += t.lack[n][lane] - t.target[n][lane].Apart(middle)
		}
	}
	best := int32(math.MinInt32)
	for left := 0; left <= lanes; left++ {
		sum := int32(0)
		for right := left; right < min(len(gains), left+mostLanes); right++ {
			if sum += gains[right] + bonus*count; right >= lanes && right+1-left >= leastLanes && sum > best {
				best, t.left, t.right = sum, left, right+1
			}
		}
	}
	for _, sum := range sums[t.left:t.right] {
		mean = mean.Plus(sum)
	}
	count *= int32(t.right - t.left)
	return mean.Over(count).Plus(middle).Over(2), best/count - bonus
}

// paler returns a transparent colour made paler by some deviations of the lanes that were picked.
func (t *trail) paler(mean Colour, deviations float64) Colour {
	squares := int32(0)
	for n := t.first; n < t.end; n++ {
		for _, c := range t.target[n][t.left:t.right] {
			squares += c.Apart(mean)
		}
	}
	spread := float64(root(squares / int32((t.end-t.first)*(t.right-t.left))))
	return mean.Plus(Grey(255).Minus(mean).Times(exact.Lesser(0.9, deviations*spread/float64(256-mean.Luma()))))
}

// profile returns the brightness across the lanes that were picked, less that of their colour.
func (t *trail) profile(mean Colour) (levels [samplesAcross]int32) {
	for k := range levels {
		lane := t.left + (2*k+1)*(t.right-t.left)/(2*samplesAcross)
		for n := t.first; n < t.end; n++ {
			levels[k] += t.target[n][lane].Luma()
		}
		levels[k] = levels[k]/int32(t.end-t.first) - mean.Luma()
	}
	return levels
}

// strokeFrom returns the stroke through a place, if that is worth laying.
func (p *planner) strokeFrom(start vec, s *seed, covers bool) (stroke Stroke, ok bool) {
	tolerance, skin := exact.Lesser(40, p.tolerance(s.cell)), float64(s.cell.Skin)/255
	step, slack, bonus := p.width*p.Length/(2*steps)*exact.Between(0.65, 1, s.rng.Fraction()), int32(tolerance*tolerance), int32(0)
	if covers {
		bonus = 150
	}
	var t trail
	t.ways[steps] = p.flowAt(start).Unit()
	p.trace(&t, start, step, bending, max(slack, bonus))
	mean, gain := t.fit(bonus)
	if !covers && float64(gain)*math.Sqrt(float64(t.end-t.first)/(steps+1)) < 0.5*tolerance*tolerance {
		return stroke, false
	}

	if p.Tip.Transparent {
		mean = t.paler(mean, p.Caution)
	}

	width, shift := float64(t.right-t.left)*p.width/4, float64(t.left+t.right-1-2*lanes)*p.width/8
	var points [2*steps + 1]vec
	for n := t.first; n < t.end; n++ {
		points[n] = t.places[n].Plus(shift, t.ways[n].Normal())
	}
	// The round ends reach past the last places.
	over := exact.Lesser(step/2, width/2) + float64(0.2*width)
	before, after := points[t.first].Plus(-over, t.ways[t.first]), points[t.end-1].Plus(over, t.ways[t.end-1])
	line := points[t.first:max(t.end, t.first+2)]
	line[0], line[len(line)-1] = before, after
	for i := range line {
		line[i] = p.frame.From(line[i])
	}
	if s.hash&1 == 1 {
		slices.Reverse(line)
	}
	stroke = Stroke{Path: PathAlong(line...), Width: 1.12 * width / p.frame.Zoom(), Tip: p.Tip, Hash: s.hash}
	want := Want{mean, t.profile(mean), s.cell.Label, p.Loose, skin, p.Dry}
	if s.hash&1 == 1 {
		slices.Reverse(want.Profile[:])
	}
	p.Dress(&stroke, want, &s.rng)

	flat := stroke
	flat.Colour, flat.Contrast, flat.Tip = mean, 0, Tip{Head: p.Tip.Head, Tail: p.Tip.Tail, Transparent: p.Tip.Transparent}
	if covers {
		flat.Width *= 0.75
	}
	pen := Pen{Picture: p.paint, Frame: p.frame, Textures: p.library.Textures}
	pen.Draw(&flat)

	// A hand misses by a little, and the painter lets that be.
	slip, across := p.Slip*float64(s.cell.Slip)/255, t.ways[steps].Normal()
	first, last := slip*(s.rng.Fraction()+s.rng.Fraction()-1), slip*(s.rng.Fraction()+s.rng.Fraction()-1)
	for i := range stroke.Path {
		stroke.Path[i] = stroke.Path[i].Plus(exact.Between(first, last, float64(i)/(Joints-1)), across)
	}
	return stroke, true
}
