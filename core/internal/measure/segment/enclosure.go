package segment

import "slices"

// fullEnclosure is the percentile of the barriers that counts as 1. The few above it are glints.
const fullEnclosure = 98

// enclosures returns, from 0 to 1, how far each node is walled off from the picture's top and sides:
// the least range of colours on a path from there, or minimum barrier distance. A background runs out
// to the frame. The bottom doesn't count, since that is where objects stand.
func (g *graph) enclosures(m Map) []float64 {
	const unreached = 1 << 10
	type route struct {
		low, high [3]int
		barrier   int
	}
	colours, routes := make([][3]int, len(g.nodes)), make([]route, len(g.nodes))
	for i, n := range g.nodes {
		colours[i] = [3]int{n.colour[0] / n.pixels, n.colour[1] / n.pixels, n.colour[2] / n.pixels}
		routes[i].barrier = unreached
	}
	for i, region := range m.Pix {
		if x := i % m.Stride; i < m.Stride || x == 0 || x == m.Stride-1 {
			routes[region] = route{colours[region], colours[region], 0}
		}
	}
	extend := func(from, to int32) (better bool) {
		r := route{routes[from].low, routes[from].high, 0}
		for c, level := range colours[to] {
			r.low[c], r.high[c] = min(r.low[c], level), max(r.high[c], level)
			r.barrier += r.high[c] - r.low[c]
		}
		if better = routes[from].barrier < unreached && r.barrier < routes[to].barrier; better {
			routes[to] = r
		}
		return better
	}
	for changed := true; changed; {
		changed = false
		for _, l := range g.links {
			changed = extend(l.a, l.b) || extend(l.b, l.a) || changed
		}
	}
	all := make([]float64, len(routes))
	for i, r := range routes {
		all[i] = float64(r.barrier)
	}
	sorted := slices.Sorted(slices.Values(all))
	most := max(1, sorted[(len(all)-1)*fullEnclosure/100])
	for i := range all {
		all[i] = min(1, all[i]/most)
	}
	return all
}
