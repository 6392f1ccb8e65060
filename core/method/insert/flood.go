package insert

import (
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

const (
	tileSide = 16
	// span is the side of a tile with its ring of neighbours.
	span = tileSide + 2
	// hope is how many unlike neighbours a node expects once a seed's flood has settled. Less of it
	// makes larger pieces.
	hope = 1
	// rested is the age at which a node has been through every shift of the tiles.
	rested = 4
)

type floodTask struct {
	problem
	nodes raster.Plane[node]
	band  image.Rectangle
	shift image.Point
}

// floodOp is one pass of the local stage over a band of tiles.
var floodOp = scheduler.Define("insert.flood", func(t floodTask) raster.Plane[node] {
	out, f := raster.NewPlane[node](t.band), flood{metric: t.metric()}
	out.Paste(t.nodes)
	for i := range out.Pix {
		out.Pix[i].age++
	}
	for _, area := range scheduler.Grid(image.Rectangle{t.shift.Mul(-1), t.band.Max}, tileSide, 0) {
		if area.Overlaps(t.band) && f.load(t.nodes, area, t.band) && f.improve() {
			f.store(out)
		}
	}
	return out
})

// A flood works on one tile.
type flood struct {
	*metric
	corner image.Point // of the ring
	nodes  [span * span]node
	// inside lists the tile's own nodes, and free says the same by place.
	inside []int
	free   [span * span]bool
}

// load takes in a tile, and reports whether anything in it has changed since its last turn.
func (f *flood) load(nodes raster.Plane[node], area, band image.Rectangle) (fresh bool) {
	f.corner, f.nodes, f.free, f.inside = area.Min.Sub(image.Pt(1, 1)), [span * span]node{}, [span * span]bool{}, f.inside[:0]
	own := raster.Plane[node]{Pix: f.nodes[:], Stride: span, Rect: area.Inset(-1)}
	own.Paste(nodes)
	area = area.Intersect(band)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for i, end := own.Offset(area.Min.X, y), own.Offset(area.Max.X, y); i < end; i++ {
			if n := &f.nodes[i]; n.match != noMatch {
				f.inside, f.free[i], fresh = append(f.inside, i), true, fresh || n.age < rested
			}
		}
	}
	return fresh
}

func (f *flood) store(out raster.Plane[node]) {
	for _, i := range f.inside {
		if n := &out.Pix[out.Offset(f.corner.X+i%span, f.corner.Y+i/span)]; n.match != f.nodes[i].match {
			*n = node{match: f.nodes[i].match, distance: f.nodes[i].distance}
		}
	}
}

// improve floods the tile from each seed in turn, and keeps the floods that lower its energy.
func (f *flood) improve() (changed bool) {
	changed = f.settle()
	for _, seed := range f.seeds() {
		if seed != 0 && f.spread(seed) {
			changed = true
		}
	}
	return changed
}

// seeds returns the node of least distance in each quarter of the tile, or 0 for an empty one.
func (f *flood) seeds() (seeds [4]int) {
	for _, i := range f.inside {
		seed := &seeds[i/span/(span/2)*2+i%span/(span/2)]
		if *seed == 0 || f.nodes[i].distance < f.nodes[*seed].distance {
			*seed = i
		}
	}
	return seeds
}

func (f *flood) cost(i int, n node) int {
	return int(n.distance) + 2*f.coherence*unlike(f.nodes[:], i, span, n.match)
}

func (f *flood) try(i int, m match) node {
	return node{match: m, distance: f.distance(f.corner.X+i%span, f.corner.Y+i/span, m)}
}

// spread carries a seed's match over the tile by steps of 8, 4, 2 and 1 (Fig. 8).
func (f *flood) spread(seed int) (kept bool) {
	type change struct {
		at  int
		old node
	}
	var changes [tileSide * tileSide]change
	var reached [tileSide * tileSide]int
	m, untried, count, changed, rise := f.nodes[seed].match, f.free, 1, 0, 0
	reached[0], untried[seed] = seed, false
	for step := tileSide / 2; step > 0; step /= 2 {
		for _, from := range reached[:count] {
			for _, way := range &around {
				x, y := from%span+way.X*step, from/span+way.Y*step
				i := y*span + x
				if uint(x) >= span || uint(y) >= span || !untried[i] {
					continue
				}
				untried[i] = false
				if old := f.nodes[i]; old.match != m {
					n, before := f.try(i, m), f.cost(i, old)
					if int(n.distance) >= (before+int(old.distance))/2+hope*f.coherence {
						continue
					}
					changes[changed], changed, rise = change{i, old}, changed+1, rise+f.cost(i, n)-before
					f.nodes[i] = n
				}
				reached[count], count = i, count+1
			}
		}
	}
	// Where the flood has left a lone node or a ragged edge, it draws back.
	for range 2 {
		for _, c := range changes[:changed] {
			if n := f.nodes[c.at]; n.match == m {
				if gain := f.cost(c.at, n) - f.cost(c.at, c.old); gain > 0 {
					f.nodes[c.at], rise = c.old, rise-gain
				}
			}
		}
	}
	if rise < 0 {
		return true
	}
	for _, c := range changes[:changed] {
		f.nodes[c.at] = c.old
	}
	return false
}

// settle lets each node take a neighbour's match where that lowers the energy.
func (f *flood) settle() (changed bool) {
	for _, i := range f.inside {
		own := f.nodes[i]
		least, tried := f.cost(i, own), own.match
		for k := 0; k < 4 && least > int(own.distance); k++ {
			if m := f.nodes[i+[...]int{-1, -span, 1, span}[k]].match; m != own.match && m != tried && m != noMatch {
				n := f.try(i, m)
				if cost := f.cost(i, n); cost < least {
					f.nodes[i], least, changed = n, cost, true
				}
				tried = m
			}
		}
	}
	return changed
}
