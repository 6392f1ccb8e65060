package segment

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/exact"
	"impasto/core/internal/raster"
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
// (hardly) through 0 to 1 (very).
type Prior func(x, y float64) float64

const (
	cutSuperpixels = 1100
	cutRounds      = 5
	// lookSpread is the distance within which two superpixels look alike.
	lookSpread = 9
	// roughnessWeight sets texture and focus against colour in that distance.
	roughnessWeight = 9
	// priorWeight is what a certain prior counts for against the log odds from colour.
	priorWeight = 2.2
	// hintWeight is how many unknown superpixels a hinted one counts as in its side's colours.
	hintWeight = 6
	// borderCost is the price of cutting along a superpixel's side where there is no edge. More of
	// it gives a simpler outline.
	borderCost = 4.5
	// capacityUnit turns costs into the flow's whole numbers, and certain is more than any cut costs.
	capacityUnit = 256
	certain      = 1 << 28
)

// Cut returns a mask of 0 and 255 that keeps an object. Like GrabCut it alternates between learning
// each side's colours and a minimum cut, here on superpixels. Only pieces with a Keep hint stay, or,
// where there is no such hint, the largest.
func Cut(lab *image.NRGBA, hints raster.Plane[Hint], prior Prior) raster.Plane[uint8] {
	side := max(2, int(math.Sqrt(float64(len(hints.Pix)/cutSuperpixels))))
	pieces := superpixels(lab, side)
	g := newGraph(lab, pieces)
	votes := make([]int, pieces.Count)
	for i, hint := range hints.Pix {
		votes[pieces.Pix[i]] += [...]int{Keep: 1, Drop: -1}[hint]
	}
	priors, belief := make([]float64, pieces.Count), make([]float64, pieces.Count)
	for i, n := range g.nodes {
		priors[i] = prior(n.mean(n.x)+0.5, n.mean(n.y)+0.5)
		belief[i] = priors[i]
	}
	likeness, borders := g.likeness(), g.borderCosts(side)
	var kept []bool
	for range cutRounds {
		pulls := make([]int, pieces.Count)
		for i, odds := range logOdds(likeness, belief, votes) {
			if pulls[i] = int(capacityUnit * (odds + float64(priorWeight*priors[i]))); votes[i] != 0 {
				pulls[i] = certain * max(-1, min(1, votes[i]))
			}
		}
		kept = minimumCut(pulls, g.links, borders)
		for i := range belief {
			if belief[i] = -1; kept[i] {
				belief[i] = 1
			}
		}
	}
	mask := raster.NewPlane[uint8](lab.Rect)
	for i, hint := range hints.Pix {
		if hint == Keep || hint == Unknown && kept[pieces.Pix[i]] {
			mask.Pix[i] = 255
		}
	}
	tidy(mask, hints)
	return mask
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

// borderCosts returns the price of cutting each link, which is low along a strong edge.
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

// tidy drops stray pieces and fills the holes that no hint asked for.
func tidy(mask raster.Plane[uint8], hints raster.Plane[Hint]) {
	const holeShare = 12 // A hole of more than this fraction of the largest piece is a real one.
	pieces := Pieces(mask)
	areas, hinted, largest := pieces.Areas(), make([]bool, pieces.Count), 0
	for i, piece := range pieces.Pix {
		x, y := i%mask.Stride, i/mask.Stride
		onEdge := x == 0 || y == 0 || x == mask.Rect.Max.X-1 || y == mask.Rect.Max.Y-1
		hinted[piece] = hinted[piece] || hints.Pix[i] != Unknown || onEdge && mask.Pix[i] == 0
		if mask.Pix[i] != 0 {
			largest = max(largest, areas[piece])
		}
	}
	guessed := !slices.Contains(hints.Pix, Keep)
	for i, piece := range pieces.Pix {
		switch kept := mask.Pix[i] != 0; {
		case hinted[piece]:
		case kept && (!guessed || areas[piece] < largest):
			mask.Pix[i] = 0
		case !kept && areas[piece]*holeShare < largest:
			mask.Pix[i] = 255
		}
	}
}
