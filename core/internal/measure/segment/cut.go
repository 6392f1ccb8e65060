package segment

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
)

// A Hint says on which side of a cut a pixel lies.
type Hint uint8

// The hints.
const (
	Unknown Hint = iota
	Keep
	Drop
)

// A Prior says how likely a place, in pixels, is to be kept before any colour is known: from -1
// (hardly) through 0 to 1 (very). Enclosure runs from 0, where no edge parts the place from the
// picture's top or sides, to 1.
type Prior func(x, y, enclosure float64) float64

const (
	// cutSuperpixels is about how many pieces a cut is made of. More follow thinner shapes, and the
	// time grows with their square.
	cutSuperpixels = 1100
	// cutRounds is the most times that the sides' colours are learnt.
	cutRounds = 5
	// lookSpread is the distance within which two superpixels look alike.
	lookSpread = 9
	// roughnessWeight sets texture and focus against colour in that distance.
	roughnessWeight = 9
	// priorWeight is what a certain prior counts for against the log odds from colour.
	priorWeight = 2.2
	// hintWeight is how many unknown superpixels a hinted one counts as in its side's colours.
	hintWeight = 6
	// borderCost is the cost of cutting along a superpixel's side where there is no edge. More of
	// it gives a simpler outline.
	borderCost = 4.5
	// capacityUnit turns costs into the flow's whole numbers, and certain is more than any cut costs.
	capacityUnit = 256
	certain      = 1 << 28
)

// Cut returns a mask of 0 and 255 that keeps an object. Of the cuts from several priors it takes the
// one with the clearest outline. Only pieces with a Keep hint stay, or, where there is no such hint,
// the largest.
func Cut(lab *image.NRGBA, hints raster.Plane[Hint], priors ...Prior) (best raster.Plane[uint8]) {
	side := max(2, int(math.Sqrt(float64(len(hints.Pix)/cutSuperpixels))))
	pieces := superpixels(lab, side)
	g := newGraph(lab, pieces)
	votes := make([]int, pieces.Count)
	for i, hint := range hints.Pix {
		votes[pieces.Pix[i]] += [...]int{Keep: 1, Drop: -1}[hint]
	}
	likeness, borders, enclosures, clearest := g.likeness(), g.borderCosts(side), g.enclosures(pieces), -1.0
	for _, prior := range priors {
		guesses := make([]float64, len(g.nodes))
		for i, n := range g.nodes {
			guesses[i] = prior(n.mean(n.x)+0.5, n.mean(n.y)+0.5, enclosures[i])
		}
		kept, mask := g.grab(guesses, votes, likeness, borders), raster.NewPlane[uint8](lab.Rect)
		for i, hint := range hints.Pix {
			if hint == Keep || hint == Unknown && kept[pieces.Pix[i]] {
				mask.Pix[i] = 255
			}
		}
		tidy(mask, hints)
		if c := g.clarity(mask, pieces, enclosures); c > clearest {
			best, clearest = mask, c
		}
	}
	return best
}

// grab, like GrabCut, alternates between learning each side's colours and a minimum cut.
func (g *graph) grab(priors []float64, votes []int, likeness [][]float32, borders []int) (kept []bool) {
	belief, pulls := slices.Clone(priors), make([]int, len(g.nodes))
	for range cutRounds {
		for i, odds := range logOdds(likeness, belief, votes) {
			if pulls[i] = int(capacityUnit * (odds + float64(priorWeight*priors[i]))); votes[i] != 0 {
				pulls[i] = certain * max(-1, min(1, votes[i]))
			}
		}
		before := kept
		if kept = minimumCut(pulls, g.links, borders); slices.Equal(kept, before) {
			break
		}
		for i := range belief {
			if belief[i] = -1; kept[i] {
				belief[i] = 1
			}
		}
	}
	return kept
}

// likeness returns how alike each pair of nodes looks, from 0 to 1.
func (g *graph) likeness() [][]float32 {
	looks := make([][4]float32, len(g.nodes))
	for i, n := range g.nodes {
		roughness := roughnessWeight * exact.Log(1+n.mean(n.roughness))
		// Lightness counts half, since light and shade vary it on both sides.
		looks[i] = [4]float32{float32(n.mean(n.colour[0]) / 2), float32(n.mean(n.colour[1])), float32(n.mean(n.colour[2])), float32(roughness)}
	}
	all := make([][]float32, len(looks))
	for i, p := range looks {
		all[i] = make([]float32, len(looks))
		for k, q := range looks[:i] {
			l, a, b, r := p[0]-q[0], p[1]-q[1], p[2]-q[2], p[3]-q[3]
			near := lookSpread * lookSpread / (lookSpread*lookSpread + float32(l*l) + float32(a*a) + float32(b*b) + float32(r*r))
			all[i][k], all[k][i] = near*near*near, near*near*near
		}
	}
	return all
}

// logOdds returns how much more each node looks like the kept side than like the dropped one.
func logOdds(likeness [][]float32, belief []float64, votes []int) []float64 {
	const slight = 1e-4 // keeps a colour that neither side has from deciding anything
	keep, drop := make([]float32, len(belief)), make([]float32, len(belief))
	var keeps, drops float32 = slight, slight
	for i, b := range belief {
		if votes[i] != 0 {
			b = math.Copysign(hintWeight, float64(votes[i]))
		}
		keep[i], drop[i] = float32(max(0, b)), float32(max(0, -b))
		keeps, drops = keeps+keep[i], drops+drop[i]
	}
	odds := make([]float64, len(belief))
	for i, row := range likeness {
		var in, out float32
		for k, like := range row {
			in, out = in+float32(like*keep[k]), out+float32(like*drop[k])
		}
		odds[i] = exact.Log(float64((in/keeps + slight) / (out/drops + slight)))
	}
	return odds
}

// borderCosts returns the cost of cutting each link, which is low along a strong edge.
func (g *graph) borderCosts(side int) []int {
	contrasts, mean := make([]float64, len(g.links)), 1e-9
	for i, l := range g.links {
		contrasts[i] = math.Sqrt(g.nodes[l.a].distance2(&g.nodes[l.b])) + l.strength()
		mean += contrasts[i] / float64(len(g.links))
	}
	costs := make([]int, len(g.links))
	for i, l := range g.links {
		costs[i] = int(capacityUnit * borderCost * float64(l.length) / float64(side) * exact.Exp(-contrasts[i]/mean))
	}
	return costs
}
