package analogy

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
)

// A filter's every pixel follows from the original's around it. So the pair counts for more than the paint's own
// coherence, its detail for more than its colours, and the effort goes to the finest level.
const (
	filterWeight = 4
	detailWeight = 40
	// detailBlur, in pixels, parts a picture's detail from the rest.
	detailBlur = 2
	// detailGain spreads faint detail over more levels.
	detailGain = 2
)

// addDetail makes the first pair a filter's, and adds a pair of its detail.
func (g *guides) addDetail() {
	weight := g.painting[0].Weight / g.fidelity
	g.painting[0].Weight *= filterWeight
	g.add(detailOf(g.painting[0].Picture), detailOf(g.photo[0]), weight*detailWeight/(detailGain*detailGain), "detail")
}

// detailOf returns a picture's finest changes of tone, around mid grey.
func detailOf(p *image.NRGBA) *image.NRGBA {
	out := raster.Blur(p, detailBlur)
	for y := range p.Rect.Dy() {
		row := raster.Words(out, y)
		for x, pixel := range raster.Words(p, y) {
			row[x] = uint32(max(0, min(255, 128+detailGain*(colour.Tone(pixel)-colour.Tone(row[x]))))) * 0x010101
		}
	}
	return out
}

func filterSchedule(levels int, evenness float64) []synth.Level {
	return below(levels,
		synth.Level{Number: 2, Patch: small, Rounds: 3, Randoms: 8, Jitters: 3, Objective: synth.Free{Evenness: evenness / 10}},
		synth.Level{Number: 1, Patch: small, Rounds: 4, Randoms: 12, Jitters: 4, Objective: synth.Free{Evenness: evenness / 10}},
		synth.Level{Number: 0, Patch: small, Rounds: 5, Randoms: 12, Jitters: 4, Objective: synth.Free{}},
		synth.Level{Number: 0, Patch: dense, Rounds: 1, Jitters: 2, Objective: synth.Free{}})
}
