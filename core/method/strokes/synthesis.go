package strokes

import (
	"image"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

const (
	// overlap is the depth of the boxes by which quadrangles are matched and blended, in pixels.
	overlap = 3
	// strays is how many random places are tried beside the dominant offsets, none of which may fit.
	strays = 8
	// draws is how often a random place is drawn while its brushwork is not level.
	draws = 10
	// loyalty is the cost, for each pixel of a box, of leaving the brush mark that a stroke is on.
	loyalty = 900
	// besideCell is the side of the cells in which quadrangles are looked up.
	besideCell = 8
)

// A synthesiser chooses where in their swatches the quadrangles of strokes come from (§3.2).
type synthesiser struct {
	swatches []*swatch
	rng      random.Stream
	// turn says that the sample turns with each quadrangle (Fig. 3).
	turn bool
	// done has the wide strokes' finished quadrangles, by cellOf.
	done map[uint64]*joint

	boxes     [3]box
	places    []vec
	costs     []int32
	pairs     []kernel.Pair
	distances []int32
}

func (f *filler) synthesiser() *synthesiser {
	return &synthesiser{swatches: f.swatches.Value(), rng: f.rng, turn: f.turn, done: map[uint64]*joint{}}
}

// cellOf is equal for places that are near and painted with the same swatch.
func cellOf(at vec, swatch int) uint64 {
	return uint64(swatch)<<32 | uint64(uint16(int(at.Y/besideCell)))<<16 | uint64(uint16(int(at.X/besideCell)))
}

// A box is an overlap to match: its corner from a quadrangle's start, its size, and where in the
// swatch the paint lies that it meets.
type box struct {
	corner, meets vec
	size          image.Point
}

// synthesise fills in a stroke's sources, one quadrangle after another (Eq. 5).
func (y *synthesiser) synthesise(s *stroke) {
	sw, last := y.swatches[s.swatch], len(s.joints)-1
	valid := y.fit(s, sw)
	rng := y.rng.At(s.joints[0].at.Pixel().X, s.joints[0].at.Pixel().Y).At(s.depth, 2)
	anywhere := func() (place vec) {
		for try := 0; try == 0 || try < draws && !sw.level(place); try++ {
			place = geometry.V(float64(valid.Min.X+rng.Below(valid.Dx())), float64(valid.Min.Y+rng.Below(valid.Dy())))
		}
		return place
	}
	next := anywhere()
	for i := range last {
		j := &s.joints[i]
		step := y.step(s, sw, i)
		height := max(1, int(2*j.half*s.zoom))
		edge := box{geometry.V(0, -float64(height)/2), next, image.Pt(overlap, height)}
		boxes := y.boxes[:0]
		if i > 0 {
			boxes = append(boxes, edge)
		}
		closing := i == last-1 && s.closed()
		if closing { // Fig. 5a
			boxes = append(boxes, box{edge.corner.Plus(1, step), s.joints[0].from.Minus(step), edge.size})
		}
		if side, ok := y.beside(s, j, step); ok { // Fig. 5b
			boxes = append(boxes, side)
		}
		j.before, j.from = next, next
		y.places = y.places[:0]
		fits := next.Within(&valid) && (i == 0 || sw.line || sw.level(next))
		if fits {
			y.places = append(y.places, next)
		}
		// The mark that the stroke is on goes on, unless it ends or clashes with another box.
		if !fits || len(boxes) > min(i, 1) && y.choose(j, sw.features, boxes, i > 0 && !closing) > 0 {
			for _, offset := range sw.offsets {
				if place := next.Plus(1, geometry.V(float64(offset.X), float64(offset.Y))); place.Within(&valid) && sw.level(place) {
					y.places = append(y.places, place)
				}
			}
			for range strays {
				y.places = append(y.places, anywhere())
			}
			y.choose(j, sw.features, boxes, fits && i > 0 && !closing)
		}
		next = j.from.Plus(1, step)
	}
	if s.joints[0].before = s.joints[0].from; s.closed() {
		s.joints[0].before = next
	}
	for i := 0; i < last && s.depth == 0; i++ {
		y.done[cellOf(s.joints[i].at, s.swatch)] = &s.joints[i]
	}
}

// fit sets a stroke's zoom so that its quadrangles fit the swatch, and returns where they may start.
func (y *synthesiser) fit(s *stroke, sw *swatch) image.Rectangle {
	var reach vec
	for i := range len(s.joints) - 1 {
		j := &s.joints[i+1]
		reach = reach.Most(geometry.V(j.at.Minus(s.joints[i].at).Length()+overlap, j.half))
	}
	size, behind := sw.features.Rect.Size(), 0.0
	if !y.turn {
		behind = reach.Length()
		reach = geometry.V(behind, behind)
	}
	if s.zoom = 1; sw.line {
		s.zoom = 2
	}
	s.zoom = exact.Lesser(s.zoom, exact.Lesser(float64(size.Y)/2/reach.Y, float64(size.X)/3/reach.X))
	reach = reach.Times(s.zoom)
	valid := image.Rect(int(behind*s.zoom), int(reach.Y), size.X-int(reach.X), size.Y-int(reach.Y))
	if sw.line || valid.Dy() == 0 {
		valid.Min.Y, valid.Max.Y = size.Y/2, size.Y/2+1
	}
	return valid
}

// step returns how far through the swatch a quadrangle goes.
func (y *synthesiser) step(s *stroke, sw *swatch, i int) vec {
	chord := s.joints[i+1].at.Minus(s.joints[i].at).Times(s.zoom)
	if y.turn {
		return vec{X: chord.Length()}
	}
	return chord.In(sw.spine.tangent(0))
}

// beside returns the box that a quadrangle shares with a finished stroke alongside, if there is one.
func (y *synthesiser) beside(s *stroke, j *joint, step vec) (box, bool) {
	for k := 0; k < 2 && s.depth == 0 && y.turn; k++ {
		side := float64(2*k - 1)
		other := y.done[cellOf(j.at.Plus(1.5*side*j.half, j.along.Normal()), s.swatch)]
		if other != nil && other.along.Dot(j.along) > 0.9 {
			corner := geometry.V(0, float64(side*j.half*s.zoom)-float64(k*overlap))
			return box{corner, other.from.Plus(s.zoom, j.at.Minus(other.at).In(other.along)), image.Pt(max(1, int(step.X)), overlap)}, true
		}
	}
	return box{}, false
}

// choose gives a quadrangle the place whose boxes match best, and returns its cost. If loyal, the
// first place goes on from the last quadrangle.
func (y *synthesiser) choose(j *joint, features *image.NRGBA, boxes []box, loyal bool) int32 {
	n := len(y.places)
	y.costs, y.distances, y.pairs = append(y.costs[:0], make([]int32, n)...), slices.Grow(y.distances[:0], n)[:n], slices.Grow(y.pairs[:0], n)[:n]
	for _, b := range boxes {
		b.size = image.Pt(min(b.size.X, features.Rect.Max.X), min(b.size.Y, features.Rect.Max.Y))
		limit := features.Rect.Max.Sub(b.size)
		offset := func(place vec) int32 {
			return int32(max(0, min(limit.Y, int(place.Y+b.corner.Y)))*features.Stride + 4*max(0, min(limit.X, int(place.X+b.corner.X))))
		}
		meets := offset(b.meets)
		for i, place := range y.places {
			y.pairs[i] = kernel.Pair{A: meets, B: offset(place)}
		}
		kernel.Distances(y.distances, raster.Rows(features), raster.Rows(features), y.pairs, b.size)
		for i, distance := range y.distances {
			y.costs[i] += distance
		}
		if loyal {
			y.costs[0] -= int32(loyalty * b.size.X * b.size.Y)
		}
	}
	least := slices.Min(y.costs)
	j.from = y.places[slices.Index(y.costs, least)]
	return least
}
