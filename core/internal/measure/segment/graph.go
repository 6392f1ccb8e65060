package segment

import (
	"cmp"
	"image"
	"math"
	"math/bits"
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
		taken := make([]bool, len(g.nodes))
		for _, l := range g.cheapest(1 + (left-count)/roundShare*2) {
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

// cheapest returns the n links of least cost, in order, and by their ends where costs are equal.
func (g *graph) cheapest(n int) []link {
	// Sorting numbers is far quicker than sorting links, and leaves only near ties to put right.
	indexBits, keys := bits.Len(uint(len(g.links))), make([]uint64, len(g.links))
	for i := range g.links {
		keys[i] = math.Float64bits(g.links[i].cost)>>indexBits<<indexBits | uint64(i)
	}
	slices.Sort(keys)
	n = min(n, len(keys))
	links := make([]link, 0, n)
	for start := 0; start < n; start = len(links) {
		for end := start; end < len(keys) && keys[end]>>indexBits == keys[start]>>indexBits; end++ {
			links = append(links, g.links[keys[end]&(1<<indexBits-1)])
		}
		if len(links) > start+1 {
			slices.SortFunc(links[start:], func(p, q link) int { return cmp.Or(cmp.Compare(p.cost, q.cost), int(p.a-q.a), int(p.b-q.b)) })
		}
	}
	return links[:n]
}

// relink moves the links to the roots of their nodes' sets, and sums those that then coincide.
func (g *graph) relink(all sets) {
	// The kept links of each a form a chain. Both count from 1, so that 0 ends it.
	last, before := make([]int32, len(g.nodes)), make([]int32, len(g.links)+1)
	kept := g.links[:0]
	for _, l := range g.links {
		a, b := all.root(l.a), all.root(l.b)
		if l.a, l.b = min(a, b), max(a, b); a == b {
			continue
		}
		same := last[l.a]
		for same != 0 && kept[same-1].b != l.b {
			same = before[same]
		}
		if same != 0 {
			kept[same-1].length += l.length
			kept[same-1].step += l.step
			continue
		}
		kept = append(kept, l)
		before[len(kept)], last[l.a] = last[l.a], int32(len(kept))
	}
	g.links = kept
}
