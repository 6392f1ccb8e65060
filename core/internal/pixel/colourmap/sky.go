package colourmap

import "impasto/core/internal/numeric/exact"

// People know what colour a sky is, and take any other for a fault. So blue stays blue if the painting has any.
const (
	// A colour of the photo is blue from blueFrom levels more blue than luma, and wholly by blueBy. Paint is blue from bluePaint.
	blueFrom, blueBy, bluePaint = 10, 23, 4
	// A painting has blue from fewBlues of its colours, and surely by manyBlues.
	fewBlues, manyBlues = 0.025, 0.05
	// Below these tones a blue is a shadow.
	shadowFrom, shadowBy = 45, 85
	blueClusters         = 8
	// blueTone is how far a tone that the painting's blues lack moves toward theirs. Less keeps more of the clouds.
	blueTone = 0.78
	// A pale sky is not made a dark blue: the effect fades from darker levels to mostDarker.
	darker, mostDarker = 30, 50
	// bluer is added to the blue and taken from the red, so that a search takes the bluest paint rather than the most plentiful.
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
	darkest, lightest := tones.lumaOf(0.25), tones.lumaOf(0.85)
	for i := range nodes {
		node := nodeColour(i)
		was, now := node.opponent(), nodes[i].opponent()
		if was[2] <= blueFrom {
			continue
		}
		shift := max(darkest, min(lightest, now[0])) - now[0]
		share := has * exact.Ramp(was[2], blueFrom, blueBy) * exact.Ramp(was[1], 0, -bluePaint) *
			exact.Ramp(was[0], shadowFrom, shadowBy) * exact.Ramp(-shift, mostDarker, darker)
		now[0] += float64(blueTone * shift)
		now = snapped(Colour{now[0], was[1], was[2]}, clusters, 1)
		now[1], now[2] = now[1]-bluer, now[2]+bluer
		nodes[i] = nodes[i].Toward(now.fromOpponent(), share)
	}
}
