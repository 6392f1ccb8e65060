package segment

import (
	"cmp"
	"image"
	"math"
	"slices"
)

// A graph has a node for each region and a link for each pair of neighbours.
type graph struct {
	nodes []node
	links []link
}

// A node sums its pixels' colours and places, and their steps in colour to the next pixels.
type node struct {
	pixels, x, y, roughness int
	colour                  [3]int
}

func (n *node) mean(sum int) float64 { return float64(sum) / float64(n.pixels) }

// distance2 returns the squared distance between two nodes' mean colours.
func (n *node) distance2(o *node) (sum float64) {
	for c := range n.colour {
		d := n.mean(n.colour[c]) - o.mean(o.colour[c])
		sum += float64(d * d)
	}
	return sum
}

// A link sums the steps in colour across a border of some length. Its a is less than its b.
type link struct {
	a, b         int32
	length, step int
	cost         float64
}

func (l *link) strength() float64 { return float64(l.step) / float64(l.length) }

func newGraph(lab *image.NRGBA, m Map) *graph {
	g := &graph{nodes: make([]node, m.Count)}
	later := make([][]link, m.Count)
	meet := func(a, b int32, p, q *[3]uint8) {
		step := int(max(p[0], q[0])-min(p[0], q[0])) + int(max(p[1], q[1])-min(p[1], q[1])) + int(max(p[2], q[2])-min(p[2], q[2]))
		if a == b {
			g.nodes[a].roughness += step
			return
		}
		a, b = min(a, b), max(a, b)
		for i := range later[a] {
			if l := &later[a][i]; l.b == b {
				l.length, l.step = l.length+1, l.step+step
				return
			}
		}
		later[a] = append(later[a], link{a: a, b: b, length: 1, step: step})
	}
	for y := range m.Rect.Max.Y {
		row := m.Row(y)
		for x, region := range row {
			pixel := lab.Pix[y*lab.Stride+4*x:]
			n, c := &g.nodes[region], (*[3]uint8)(pixel)
			n.pixels, n.x, n.y = n.pixels+1, n.x+x, n.y+y
			n.colour = [3]int{n.colour[0] + int(c[0]), n.colour[1] + int(c[1]), n.colour[2] + int(c[2])}
			if x+1 < len(row) {
				meet(region, row[x+1], c, (*[3]uint8)(pixel[4:]))
			}
			if y+1 < m.Rect.Max.Y {
				meet(region, m.At(x, y+1), c, (*[3]uint8)(pixel[lab.Stride:]))
			}
		}
	}
	g.links = slices.Concat(later...)
	return g
}

const (
	// roundShare is the reciprocal of the share of regions that one round merges away.
	roundShare = 5
	// edgeWeight sets a border's strength against the distance between two regions' colours. More
	// of it keeps a graded sky whole.
	edgeWeight = 2.5
)

// merge joins the most alike neighbours until count regions are left, and returns each node's set.
func (g *graph) merge(count int) []int32 {
	all := newSets(len(g.nodes))
	for left := len(g.nodes); left > count && len(g.links) > 0; g.relink(all) {
		for i := range g.links {
			l := &g.links[i]
			a, b := &g.nodes[l.a], &g.nodes[l.b]
			// A root of Ward's factor: small regions go first, but a small, distinct one can stay.
			size := math.Sqrt(math.Sqrt(float64(a.pixels*b.pixels) / float64(a.pixels+b.pixels)))
			l.cost = size * (1 + math.Sqrt(a.distance2(b)) + float64(edgeWeight*l.strength()))
		}
		slices.SortFunc(g.links, byCost)
		taken := make([]bool, len(g.nodes))
		for _, l := range g.links[:min(len(g.links), 1+(left-count)/roundShare*2)] {
			if !taken[l.a] && !taken[l.b] {
				taken[l.a], taken[l.b] = true, true
				a, b := &g.nodes[l.a], &g.nodes[l.b]
				a.pixels += b.pixels
				for c := range a.colour {
					a.colour[c] += b.colour[c]
				}
				all.join(l.a, l.b)
				left--
			}
		}
	}
	return all.roots()
}

func byEnds(p, q link) int { return int(p.a-q.a)<<32 + int(p.b-q.b) }

func byCost(p, q link) int {
	if p.cost == q.cost {
		return byEnds(p, q)
	}
	return cmp.Compare(p.cost, q.cost)
}

// relink moves the links to the roots of their nodes' sets, and sums those that then coincide.
func (g *graph) relink(all sets) {
	for i, l := range g.links {
		a, b := all.root(l.a), all.root(l.b)
		g.links[i].a, g.links[i].b = min(a, b), max(a, b)
	}
	slices.SortFunc(g.links, byEnds)
	kept := g.links[:0]
	for _, l := range g.links {
		switch last := len(kept) - 1; {
		case l.a == l.b:
		case last >= 0 && byEnds(kept[last], l) == 0:
			kept[last].length += l.length
			kept[last].step += l.step
		default:
			kept = append(kept, l)
		}
	}
	g.links = kept
}
