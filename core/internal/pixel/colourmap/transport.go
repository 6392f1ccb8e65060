package colourmap

import (
	"math"

	"impasto/core/internal/numeric/random"
)

const (
	// sweeps is how many directions of colour space are matched in turn; more come closer.
	sweeps = 24
	// quantiles is how many points of each direction's distribution are matched. More follow the
	// painting's colours more closely, and break smooth gradients into bands.
	quantiles = 9
	// The tails are the share of colours beyond the first and the last quantile. With less, one small accent
	// in the painting colours whole areas.
	hueTail  = 0.02
	toneTail = 0.005
	// The steepest that a sweep stretches tones and hues. More turns a smooth sky's noise into stripes.
	toneSlope = 2.0
	hueSlope  = 1.3
	// toneHold is how far a colour's new tone is held to a function of its old tone alone, so that
	// shapes keep their light and dark. toneEvenness is how nearly that function is a straight line.
	toneHold     = 0.7
	toneEvenness = 0.5
	// A colour settles by settleShare toward those of settleSamples that lie within about settleReach
	// levels. More of a share, or fewer samples, and small accents are lost.
	settleShare   = 0.5
	settleSamples = 128
	settleReach   = 20.0
)

// Transport returns the table that moves one set of colours a share of the way to another.
//
// It uses sliced optimal transport (Pitié et al. 2005): it matches the two sets along one
// direction after another, and moves the table's nodes along with the samples.
func Transport(from, to []Colour, amount float64) Table {
	moved := make([]Colour, tableSize, tableSize+len(from))
	for i := range moved {
		moved[i] = nodeColour(i)
	}
	if len(from) == 0 || len(to) == 0 {
		return newTable(moved)
	}
	moved = append(moved, from...)
	rng := random.New(0)
	for sweep := range sweeps {
		direction, slope, tail := luminance, toneSlope, toneTail // Tone comes first and often: it carries the subject.
		if sweep%4 != 0 {
			direction, slope, tail = randomDirection(&rng), hueSlope, hueTail
		}
		matchSlice(moved[tableSize:], to, &direction, slope, tail).apply(moved, &direction)
	}
	nodes := moved[:tableSize]
	holdTones(nodes, from, to)
	settle(nodes, from, to)
	for i := range nodes {
		home := nodeColour(i)
		nodes[i] = home.Toward(nodes[i], amount)
	}
	bleach(nodes, to, amount)
	return newTable(nodes)
}

// settle draws the nodes that the photo uses toward the hues of the nearest colours that the painting has. The
// sweeps match only its outline in colour space, and may leave violet in a drawing of grey and red.
func settle(nodes, from, to []Colour) {
	var used [tableSize]bool
	for _, c := range from {
		for _, node := range nodesAround(c) {
			used[node] = true
		}
	}
	for i := range nodes {
		if !used[i] {
			continue
		}
		var sum Colour
		node, total := &nodes[i], 0.0
		for _, c := range to[:min(settleSamples, len(to))] {
			d := Colour{c[0] - node[0], c[1] - node[1], c[2] - node[2]}
			w := 1 / (settleReach*settleReach + d.along(&d))
			w = float64(w * w * w * w)
			sum, total = Colour{sum[0] + float64(w*d[0]), sum[1] + float64(w*d[1]), sum[2] + float64(w*d[2])}, total+w
		}
		tone := sum.Tone() / luminance.along(&Colour{1, 1, 1}) // Settling tones would break gradients into steps.
		for c := range node {
			node[c] += settleShare * (sum[c] - tone) / total
		}
	}
}

// holdTones moves nodes along the grey axis, toward the tone that their old tone alone would get.
func holdTones(nodes, from, to []Colour) {
	matched, grey := matchSlice(from, to, &luminance, toneSlope, toneTail), luminance.along(&Colour{1, 1, 1})
	oldMean, oldSpread := ToneStatistics(from)
	newMean, newSpread := ToneStatistics(to)
	for i := range nodes {
		home := nodeColour(i)
		tone := home.Tone()
		straight := newMean + float64((tone-oldMean)*min(toneSlope, newSpread/oldSpread))
		want := float64((1-toneEvenness)*(tone+matched[sliceIndex(tone)])) + float64(toneEvenness*straight)
		d := toneHold * (want - nodes[i].Tone()) / grey
		nodes[i] = Colour{nodes[i][0] + d, nodes[i][1] + d, nodes[i][2] + d}
	}
}

func randomDirection(rng *random.Stream) Colour {
	d := Colour{rng.Fraction() - 0.5, rng.Fraction() - 0.5, rng.Fraction() - 0.5}
	length := math.Sqrt(d.along(&d))
	return Colour{d[0] / length, d[1] / length, d[2] / length}
}
