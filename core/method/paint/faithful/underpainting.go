package faithful

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/base"
)

const (
	// underBlur is how soft an underpainting is, in pixels of a sketch. With less, the photo's own
	// shapes show through the strokes.
	underBlur = 1.0
	// underHue is how much of their saturation it has. With more, a red accent turns up in grey areas.
	underHue = 0.6
)

// underpainting returns the broad colours of a sketch whose transparent parts are black.
// It serves the synthesis as a base.
func underpainting(sketch *image.NRGBA) *image.NRGBA {
	under := analysis.BlurredColours(sketch, underBlur)
	raster.MixEvenly(under, colour.Greys(under), under, 1-underHue)
	raster.SetAlpha(under, 128) // As in mid grey, so that subtracting it leaves alpha alone.
	return under
}

// withoutUnderpainting returns the filter that subtracts a painting's underpainting, given its sketch.
func withoutUnderpainting(sketch *image.NRGBA) synth.Filter {
	return subtraction{underpainting(sketch)}
}

type subtraction struct{ base *image.NRGBA }

var _ = scheduler.Register[subtraction]()

func (s subtraction) Apply(p *image.NRGBA) {
	base.Subtract(p, raster.ViewOf(s.base, p.Rect.Max, p.Rect))
}
