package colourmap

import "impasto/core/internal/exact"

// People know what colour a sky is, and take any other for a fault. So blue stays blue if the painting has any.
const (
	// A colour of the photo is blue from blueFrom levels more blue than luma, and wholly by blueBy. Paint is blue from bluePaint.
	blueFrom, blueBy, bluePaint = 10, 28, 4
	// A painting has blue from fewBlues of its colours, and surely by manyBlues.
	fewBlues, manyBlues = 0.025, 0.05
	// Below these tones a blue is a shadow.
	shadowFrom, shadowBy = 45, 85
	blueClusters         = 8
	// blueTone is how far a tone that the painting's blues lack moves toward theirs. Less keeps more of the clouds.
	blueTone = 0.7
	// bluer is added to the blue, so that a search takes the bluest paint rather than the most plentiful.
	bluer = 6
)

// keepBlue gives the nodes that are blue in the photo the painting's blues.
func keepBlue(nodes, painting []Colour) {
	var blues []Colour
	for i := range painting {
		if c := painting[i].opponent(); c[2] > bluePaint && c[1] < -bluePaint {
			blues = append(blues, painting[i])
		}
	}
	has := exact.Ramp(float64(len(blues))/float64(len(painting)), fewBlues, manyBlues)
	if has == 0 {
		return
	}
	clusters := clustersOf(blues, blueClusters)
	tones, _ := ranks(blues)
	darkest, lightest := tones.lumaOf(0.2), tones.lumaOf(0.9)
	for i := range nodes {
		node := nodeColour(i)
		was, now := node.opponent(), nodes[i].opponent()
		if was[2] <= blueFrom {
			continue
		}
		now[0] += float64(blueTone * (max(darkest, min(lightest, now[0])) - now[0]))
		now = snapped(now, clusters, 1)
		now[2] += bluer
		nodes[i] = nodes[i].toward(now.fromOpponent(), has*exact.Ramp(was[2], blueFrom, blueBy)*exact.Ramp(was[0], shadowFrom, shadowBy)*exact.Ramp(was[1], 0, -blueFrom))
	}
}
