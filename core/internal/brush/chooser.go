package brush

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
)

// A Chooser finds the ribbons for one task's strokes.
type Chooser struct {
	grain, softness float64
	paper           Colour
	shelves         [len(ribbonWidths)]shelf
	wanted          [2 * descriptorBytes]byte
	pairs           [choices]kernel.Pair
	distances       [choices]int32
}

// choose returns a cut like the one wanted, of about a width in pixels of the working copies.
func (c *Chooser) choose(want *cut, width float64, rng *random.Stream) cut {
	s := &c.shelves[0]
	for i := 1; i < len(c.shelves) && width > 1.3*s.cuts[0].Width; i++ {
		s = &c.shelves[i]
	}
	first, end := s.search(int(want.label)<<8), s.search(int(want.label+1)<<8)
	if first == end {
		want.label, first, end = 0, 0, s.search(1<<8)
	}
	window := max(1, (end-first)/3)
	first = max(first, min(end-window, s.search(want.rank())-window/2))
	want.describe(c.wanted[:])
	slices.Reverse(want.profile[:])
	want.describe(c.wanted[descriptorBytes:])
	for i := range c.pairs {
		c.pairs[i] = kernel.Pair{A: int32(descriptorBytes * (i & 1)), B: int32(descriptorBytes * (first + rng.Below(window)))}
	}
	kernel.Distances(c.distances[:], kernel.Rows{Pix: c.wanted[:]}, kernel.Rows{Pix: s.descriptors}, c.pairs[:], image.Pt(descriptorBytes/4, 1))
	best := slices.Index(c.distances[:], slices.Min(c.distances[:]))
	chosen := s.cuts[c.pairs[best].B/descriptorBytes]
	if best&1 == 1 {
		chosen.Width = -chosen.Width
	}
	return chosen
}

// mostHatching is the most of their contrast that a drawing's marks keep. What is darker than they are is even tone.
const mostHatching = 0.9

// A stroke's hue differs from the wanted one by at most so many levels, and its marks have at most so much contrast.
const mostChroma, mostSkinChroma, mostMarks, mostSkinMarks = 22, 13, 70, 12

// A Want is what a stroke asks of its ribbon.
type Want struct {
	Colour Colour
	// Profile is the brightness across it, less its mean.
	Profile [samplesAcross]int32
	Label   uint8
	// Loose, from 0 to 1, is how much of its own colour and contrast the ribbon keeps. Skin, likewise, asks for a quiet one.
	Loose, Skin float64
	// Dry asks a transparent stroke for a drawing's own marks, pressed as hard as the colour is dark.
	Dry bool
}

// Chooser returns a chooser for one goroutine.
func (l Library) Chooser() *Chooser {
	return &Chooser{shelves: l.shelves.Value(), grain: l.Grain, softness: l.Softness(), paper: l.Paper}
}

// Dress gives a stroke that has a path, a width and a tip its ribbon and its colour.
func (c *Chooser) Dress(stroke *Stroke, w Want, rng *random.Stream) {
	want := cut{Ribbon: Ribbon{Mean: w.Colour}, label: w.Label, profile: w.Profile, grain: int32(c.grain * exact.Between(1.2, 0.8, w.Skin))}
	if stroke.Tip.Transparent {
		want.Mean = w.Colour.On(c.paper)
	}
	chosen := c.choose(&want, stroke.Width, rng)
	// A short stroke takes only the ribbon's middle, so that its marks keep their shape.
	part := exact.Lesser(0.5, stroke.Path.Length()/stroke.Width/(2*ribbonLength))
	stroke.Ribbon = chosen.Ribbon
	stroke.Ribbon.Start, stroke.Ribbon.End = chosen.At(0.5-part), chosen.At(0.5+part)

	stroke.Tip.Softness += float32(c.softness * (1 - w.Skin))
	if w.Dry {
		pressure := float64(255-w.Colour.Luma()) / float64(max(4, 255-chosen.Mean.OnWhite(c.paper).Luma()))
		stroke.Colour, stroke.Contrast = w.Colour, exact.Lesser(3.9, exact.Lesser(pressure, mostHatching)*255/float64(1+c.paper.Luma()))
		stroke.Contrast *= exact.Between(1, 0.55, w.Skin)
		return
	}
	own, loose := chosen.Mean.Minus(want.Mean), w.Loose
	if stroke.Tip.Transparent { // A pale wash has little pigment to vary.
		loose *= exact.Ramp(float64(w.Colour.Luma()), 255, 190)
	}
	lighter, chroma := max(-14, min(14, own.Luma())), own.Chroma()
	if apart := math.Sqrt(float64(chroma.Apart(Colour{}))); apart > 0 {
		chroma = chroma.Times(exact.Lesser(1, exact.Between(mostChroma, mostSkinChroma, w.Skin)/apart))
	}
	if w.Skin > 0.5 { // Skin may be warmer than it is, but hardly greener or greyer.
		chroma.G, chroma.B = min(chroma.G, chroma.R+3), min(chroma.B, chroma.R+6)
	}
	stroke.Colour = w.Colour.Plus(Grey(lighter).Times(exact.Between(0.7, 0.45, w.Skin) * loose)).Plus(chroma.Times(loose))
	// Paint that is darkened loses contrast in proportion, and no mark on skin may look like a scar.
	marks := exact.Hypot(float64(chosen.grain), float64(chosen.blotch))
	stroke.Contrast = exact.Lesser(1, float64(w.Colour.Luma()+30)/float64(chosen.Mean.Luma()+30)) *
		exact.Lesser(1, exact.Between(mostMarks, mostSkinMarks, w.Skin)*(0.4+w.Loose)/(1+marks))
	if stroke.Tip.Transparent { // The marks of all its coats add up.
		stroke.Contrast *= exact.Between(0.15, 1, exact.Ramp(float64(w.Colour.Luma()), 255, 130))
	}
	stroke.Tip.Streaks *= float32(exact.Lesser(1, float64(chosen.grain)/8) * exact.Between(1, 0.6, w.Skin))
	stroke.Tip.Thickness *= float32(exact.Between(0.6, 1.4, rng.Fraction()))
}

// Bare returns a ribbon of about a width that has as few marks as any, with the contrast of those.
func (c *Chooser) Bare(width float64, rng *random.Stream) (Ribbon, float64) {
	chosen := c.choose(&cut{Ribbon: Ribbon{Mean: c.paper}}, width, rng)
	return chosen.Ribbon, exact.Hypot(float64(chosen.grain), float64(chosen.blotch))
}
