package paint

import (
	"image"
	"math"

	"impasto/core/internal/chance"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

const (
	paletteSamples = 2048
	// sweeps is how many directions of colour space are matched in turn; more come closer.
	sweeps = 24
	// quantiles is how many points of each direction's distribution are matched. More follow the
	// painting's colours more closely, and break smooth gradients into bands.
	quantiles = 9
	// The tails are the share of colours beyond the first and the last quantile. With less, one small accent
	// in the painting tints whole areas.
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

// A tint is a colour as three reals from 0 to 255.
type tint [3]float64

// luminance is the direction of tone, of length 1.
var luminance = tint{0.447, 0.878, 0.171}

func (t *tint) along(d *tint) float64 {
	return float64(t[0]*d[0]) + float64(t[1]*d[1]) + float64(t[2]*d[2])
}

// sample draws the colours of random opaque pixels. It lists them all under class 0, and again under
// their class if the pictures have classes.
func sample(classes []raster.Plane[uint8], pictures ...*image.NRGBA) [][]tint {
	dice, byClass := chance.New(0), make([][]tint, 256)
	for try := 0; try < 32*paletteSamples && (len(classes) > 0 || len(byClass[0]) < paletteSamples); try++ {
		i := try % len(pictures)
		x, y := dice.Below(pictures[i].Rect.Dx()), dice.Below(pictures[i].Rect.Dy())
		c := pictures[i].NRGBAAt(x, y)
		add := func(class uint8) {
			if c.A >= 128 && len(byClass[class]) < paletteSamples {
				byClass[class] = append(byClass[class], tint{float64(c.R), float64(c.G), float64(c.B)})
			}
		}
		if add(0); len(classes) > 0 && classes[i].At(x, y) > 0 {
			add(classes[i].At(x, y))
		}
	}
	return byClass
}

// A fitTask asks for the palette that moves one set of colours part of the way to another.
type fitTask struct {
	from, to []tint
	amount   float64
}

var fitOp = tile.Define("paint.palette", fitPalette)

// fitPalette uses sliced optimal transport (Pitié et al. 2005): it matches the two sets along one
// direction after another, and moves the table's nodes along with the samples.
func fitPalette(t fitTask) palette {
	moved := make([]tint, tableSize, tableSize+len(t.from))
	for i := range moved {
		moved[i] = nodeColour(i)
	}
	if len(t.from) == 0 || len(t.to) == 0 {
		return newPalette(moved, 0)
	}
	moved = append(moved, t.from...)
	dice := chance.New(0)
	for sweep := range sweeps {
		direction, slope, tail := luminance, toneSlope, toneTail // Tone comes first and often: it carries the subject.
		if sweep%4 != 0 {
			direction, slope, tail = randomDirection(&dice), hueSlope, hueTail
		}
		matchSlice(moved[tableSize:], t.to, &direction, slope, tail).apply(moved, &direction)
	}
	holdTones(moved[:tableSize], t.from, t.to)
	settle(moved[:tableSize], t.from, t.to)
	return newPalette(moved[:tableSize], t.amount)
}

// settle draws the nodes that the photo uses toward the hues of the nearest colours that the painting has. The
// sweeps match only its outline in colour space, and may leave violet in a drawing of grey and red.
func settle(nodes, from, to []tint) {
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
		var sum tint
		node, total := &nodes[i], 0.0
		for _, c := range to[:min(settleSamples, len(to))] {
			d := tint{c[0] - node[0], c[1] - node[1], c[2] - node[2]}
			w := 1 / (settleReach*settleReach + d.along(&d))
			w = float64(w * w * w * w)
			sum, total = tint{sum[0] + float64(w*d[0]), sum[1] + float64(w*d[1]), sum[2] + float64(w*d[2])}, total+w
		}
		tone := sum.along(&luminance) / luminance.along(&tint{1, 1, 1}) // Settling tones would break gradients into steps.
		for c := range node {
			node[c] += settleShare * (sum[c] - tone) / total
		}
	}
}

// holdTones moves nodes along the grey axis, toward the tone that their old tone alone would get.
func holdTones(nodes, from, to []tint) {
	matched, grey := matchSlice(from, to, &luminance, toneSlope, toneTail), luminance.along(&tint{1, 1, 1})
	oldMean, oldSpread := toneStatistics(from)
	newMean, newSpread := toneStatistics(to)
	for i := range nodes {
		home := nodeColour(i)
		tone := home.along(&luminance)
		straight := newMean + float64((tone-oldMean)*min(toneSlope, newSpread/oldSpread))
		want := float64((1-toneEvenness)*(tone+matched[sliceIndex(tone)])) + float64(toneEvenness*straight)
		d := toneHold * (want - nodes[i].along(&luminance)) / grey
		nodes[i] = tint{nodes[i][0] + d, nodes[i][1] + d, nodes[i][2] + d}
	}
}

func toneStatistics(tints []tint) (mean, spread float64) {
	var sum, squares float64
	for i := range tints {
		tone := tints[i].along(&luminance)
		sum, squares = sum+tone, squares+float64(tone*tone)
	}
	mean = sum / float64(len(tints))
	return mean, 1 + math.Sqrt(max(0, squares/float64(len(tints))-float64(mean*mean)))
}

func randomDirection(dice *chance.Dice) tint {
	d := tint{dice.Fraction() - 0.5, dice.Fraction() - 0.5, dice.Fraction() - 0.5}
	length := math.Sqrt(d.along(&d))
	return tint{d[0] / length, d[1] / length, d[2] / length}
}
