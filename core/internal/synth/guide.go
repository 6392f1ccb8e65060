package synth

import (
	"cmp"
	"context"
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// A Guide is a picture, beside an exemplar, that a match should share with the goal's guide of the same number
// (Hertzmann et al., 2001). Its alpha is ignored.
type Guide struct {
	Picture *image.NRGBA
	// Weight multiplies its squared differences, beside 1 for the exemplar's own. Exemplars must agree on it.
	Weight float64
}

// widestRatio bounds the weights within a layer. Past it the lightest channel would keep too few levels.
const widestRatio = 32

// A layer packs up to four channels of the guides into one picture, so that one distance covers them all.
// Each is scaled by the root of its weight over the layer's.
type layer struct {
	channels []channel
	weight   float64
}

// A channel is one of a guide's three or, where those are equal in the source, their mean.
type channel struct {
	guide, index int
	grey         bool
	weight       float64
}

// layersOf packs the channels of the exemplars' guides, the heaviest first.
func layersOf(exemplars []Exemplar) (layers []layer) {
	var all []channel
	for n, g := range exemplars[0].Guides {
		if !slices.ContainsFunc(exemplars, func(e Exemplar) bool { return !isGrey(e.Guides[n].Picture) }) {
			all = append(all, channel{n, 0, true, 3 * g.Weight})
			continue
		}
		all = append(all, channel{n, 0, false, g.Weight}, channel{n, 1, false, g.Weight}, channel{n, 2, false, g.Weight})
	}
	slices.SortStableFunc(all, func(a, b channel) int { return cmp.Compare(b.weight, a.weight) })
	for _, c := range all {
		if n := len(layers) - 1; n < 0 || len(layers[n].channels) == 4 || widestRatio*c.weight < layers[n].weight {
			layers = append(layers, layer{weight: c.weight})
		}
		last := &layers[len(layers)-1]
		last.channels = append(last.channels, c)
	}
	return layers
}

func isGrey(p *image.NRGBA) bool {
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		for _, pixel := range raster.Words(p, y) {
			if (pixel^pixel>>8)&0xFFFF != 0 {
				return false
			}
		}
	}
	return true
}

// pack returns the layer of some guides, which have the same bounds.
func (l layer) pack(guides []*image.NRGBA) *image.NRGBA {
	out := image.NewNRGBA(guides[0].Rect)
	for n, c := range l.channels {
		var bySum [3*255 + 1]uint32
		for sum := range bySum {
			bySum[sum] = uint32(math.Round(float64(sum)/3*math.Sqrt(c.weight/l.weight))) << (8 * n)
		}
		for y := out.Rect.Min.Y; y < out.Rect.Max.Y; y++ {
			to, shift := raster.Words(out, y), 8*c.index&31
			for x, pixel := range raster.Words(guides[c.guide], y)[:len(to)] {
				if c.grey {
					to[x] |= bySum[pixel&255+pixel>>8&255+pixel>>16&255]
				} else {
					to[x] |= bySum[3*(pixel>>shift&255)]
				}
			}
		}
	}
	return out
}

// atlas returns the layer of the exemplars' guides, laid out like the exemplars themselves.
func (l layer) atlas(exemplars []Exemplar, poses []Pose, levels int) *atlas {
	packed := make([]Exemplar, len(exemplars))
	for i, e := range exemplars {
		var guides []*image.NRGBA
		for _, g := range e.Guides {
			guides = append(guides, g.Picture)
		}
		packed[i].Picture = scheduler.Share(l.pack(guides))
	}
	a := newAtlas(packed, poses, levels)
	a.packed = true
	return a
}

// Guide gives the goal a picture of its size for each of a source's guides, in their order.
func (g *Goal) Guide(ctx context.Context, pool *scheduler.Pool, source Source, guides ...*image.NRGBA) error {
	g.guides = nil
	for _, l := range source.shared.Value().layers {
		p, err := newPyramid(ctx, pool, scheduler.Scatter(l.pack(guides), GoalHalo), source.Levels)
		if err != nil {
			return err
		}
		g.guides = append(g.guides, p)
	}
	return nil
}

// A guideTerm is one layer's part of a search's distance. Its two sides are laid out like the wanted picture
// and the source, so that the same offsets serve.
type guideTerm struct {
	goal, source kernel.Rows
	// weight is in 256ths.
	weight int
}

func guideTerms(a *raster.Arena, src *source, goal GoalPart, level int) (terms []guideTerm) {
	for i, part := range goal.guides {
		terms = append(terms, guideTerm{raster.Rows(part.pixels(a)), raster.Rows(src.guides[i].level(level)), In256ths(src.layers[i].weight)})
	}
	return terms
}
