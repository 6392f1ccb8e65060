package colourmap

import (
	"math"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/random"
)

const (
	photoClusters, paintingClusters = 32, 48
	// hueWeight is how much more a difference of hue counts than one of tone. Chroma counts by half at vividChroma,
	// so that a greyish blue is still a blue.
	hueWeight, vividChroma = 1.5, 35.0
	// entropy blurs the pairing, and firmness says how hard it is to use more or less of a colour than the painting
	// has. Both are squared levels. Firmer shows the whole palette, and turns a blue sky brown.
	entropy, firmness = 200.0, 30000.0
	sinkhornRounds    = 40
	// A colour moves as the clusters within about moveReach levels do, among which tone counts by toneWeight.
	// With less, a gradient breaks into several of the painting's colours.
	moveReach, toneWeight = 42.0, 0.3
	// ownChroma is how much of the differences of chroma within a cluster is kept.
	ownChroma = 0.65
	// curveHold is how far a new tone is held to the tone curve, so that shapes keep their light and dark.
	curveHold = 0.75
	// At last colours spread out by up to spreadReach levels, along spreadSweeps directions.
	spreadReach, spreadSweeps = 42.0, 20
	// snap is how far a colour takes the chroma of the painting's that lie within about snapReach levels.
	snap, snapReach = 0.8, 20.0
)

// Near returns a table that gives each of a photo's colours one of a painting's that is near it in hue, and spreads
// the tones of its shapes over the painting's.
//
// It pairs clusters of the two by unbalanced optimal transport (Chizat et al., 2018), which may leave some of the
// painting's colours unused.
func Near(from, shapes, to []Colour) Table {
	tones, own, theirs := matchTones(from, shapes, to), clustersOf(from, photoClusters), clustersOf(to, paintingClusters)
	start := func(c *Colour) Colour {
		return Colour{tones.at(c[0]), float64(ownChroma * c[1]), float64(ownChroma * c[2])}
	}
	toned := slices.Clone(own)
	for i := range toned {
		toned[i].Colour[0] = tones.at(own[i].Colour[0])
	}
	moves, weights := partners(toned, theirs), make([]float64, len(own))
	for i := range moves {
		begun := start(&own[i].Colour)
		moves[i].add(-1, &begun)
		moves[i][0] *= 1 - curveHold
		weights[i] = math.Sqrt(own[i].share)
	}
	nodes := nodesOf(start, func(c Colour) Colour {
		var sum Colour
		total := 0.0
		for i := range own {
			dark := c[0] - own[i].Colour[0]
			w := falloff(c.squared(&own[i].Colour)-float64((1-toneWeight)*dark*dark), moveReach)
			w = float64(w * w * weights[i])
			sum.add(w, &moves[i])
			total += w
		}
		moved := start(&c)
		moved.add(1/total, &sum)
		return snapped(moved, theirs, snap)
	})
	spreadOut(nodes, from, to)
	keepBlue(nodes, to)
	return newTable(nodes)
}

// spreadOut moves a table's nodes a little way toward the painting's whole range, which means of clusters fall short of.
func spreadOut(nodes, from, to []Colour) {
	table, moved := newTable(nodes), slices.Clone(nodes)
	pixels := make([]uint32, min(len(from), clusterSamples))
	for i := range pixels {
		pixels[i] = uint32(from[i][0]) | uint32(from[i][1])<<8 | uint32(from[i][2])<<16
	}
	table.recolour(pixels)
	for _, pixel := range pixels {
		moved = append(moved, Colour{float64(pixel & 255), float64(pixel >> 8 & 255), float64(pixel >> 16)})
	}
	rng := random.New(0)
	for range spreadSweeps {
		direction := randomDirection(&rng)
		matchSlice(moved[len(nodes):], to[:min(len(to), clusterSamples)], &direction, hueSlope, hueTail).apply(moved, &direction)
	}
	for i := range nodes {
		nodes[i] = nodes[i].Toward(moved[i], spreadReach/max(spreadReach, nodes[i].Distance(moved[i])))
	}
}

// Nearest returns a table that keeps each tone that a painting has, in the chroma that it has there.
func Nearest(to []Colour) Table {
	theirs := clustersOf(to, paintingClusters)
	return newTable(nodesOf(func(c *Colour) Colour { return *c }, func(c Colour) Colour { return snapped(c, theirs, 1) }))
}

// nodesOf tabulates a map of colours in opponent terms. The map is costly and differs smoothly from a rough one, so
// that difference is worked out at every second node and interpolated.
func nodesOf(rough func(*Colour) Colour, move func(Colour) Colour) []Colour {
	nodes := make([]Colour, tableSize)
	both := func(i int) (in, near Colour) {
		node := nodeColour(i)
		in = node.opponent()
		return in, rough(&in)
	}
	odd := func(i int) int {
		return i%tableSide%2 + i/tableSide%tableSide%2*tableSide + i/(tableSide*tableSide)%2*tableSide*tableSide
	}
	differences := make([]Colour, tableSize)
	for i := range nodes {
		if odd(i) == 0 {
			in, near := both(i)
			differences[i] = move(in)
			differences[i].add(-1, &near)
		}
	}
	for i := range nodes {
		_, moved := both(i)
		moved.add(0.5, &differences[i-odd(i)])
		moved.add(0.5, &differences[i+odd(i)])
		nodes[i] = moved.fromOpponent()
	}
	return nodes
}

// falloff is a bell over a squared distance, with tails long enough that something is always near.
func falloff(squared, reach float64) float64 {
	w := 1 / (1 + squared/(reach*reach))
	return float64(w * w * w * w)
}

// snapped moves a colour's chroma toward that of the clusters near it. Vivid ones count more, since means are greyer than paint.
func snapped(c Colour, clusters []cluster, share float64) Colour {
	var sum Colour
	total := 0.0
	for i := range clusters {
		near := &clusters[i].Colour
		w := float64(falloff(c.squared(near), snapReach) * (10 + near.chroma()))
		sum.add(w, near)
		total += w
	}
	moved := c.Toward(sum.over(total), share)
	return Colour{c[0], moved[1], moved[2]}
}

// partners returns the mean of the painting's clusters that each of the photo's is paired with, by Sinkhorn's iteration.
func partners(own, theirs []cluster) []Colour {
	hue := func(c *Colour) *Colour {
		weight := hueWeight * 2 * vividChroma / (c.chroma() + vividChroma)
		return &Colour{c[0], float64(weight * c[1]), float64(weight * c[2])}
	}
	affinity := make([][]float64, len(own))
	for i := range own {
		for j := range theirs {
			affinity[i] = append(affinity[i], exact.Exp(-min(300, hue(&own[i].Colour).squared(hue(&theirs[j].Colour))/entropy)))
		}
	}
	supply, demand := slices.Repeat([]float64{1}, len(theirs)), make([]float64, len(theirs))
	paired := make([]Colour, len(own))
	for range sinkhornRounds {
		clear(demand)
		for i, row := range affinity {
			var sum Colour
			total := 0.0
			for j := range row {
				w := float64(row[j] * supply[j] * theirs[j].share)
				sum.add(w, &theirs[j].Colour)
				total += w
			}
			for j := range row {
				demand[j] += float64(row[j] * (own[i].share / total))
			}
			paired[i] = sum.over(total)
		}
		for j := range supply {
			supply[j] = exact.Pow(demand[j], -firmness/(firmness+entropy))
		}
	}
	return paired
}
