package brushed

import (
	"image"

	"impasto/core/internal/brush"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/analysis"
)

// A medium says which strokes a picture is made of.
type medium struct {
	name string
	// onPaper says that the strokes are transparent, and lie on bare paper instead of a ground.
	onPaper bool
	// subject and detail have their widths in pixels of the usual canvas, and face in radii.
	subject, face, detail []brush.Layer
	liner                 brush.Tip
}

var (
	bristle = brush.Tip{Head: 0.45, Tail: 0.9, Softness: 0.05, Ragged: 0.3, Streaks: 5, Thickness: 50}
	sable   = brush.Tip{Head: 0.5, Tail: 0.8, Ragged: 0.22, Rim: 0.35, Transparent: true}
	wet     = brush.Tip{Head: 0.5, Tail: 0.6, Softness: 0.3, Ragged: 0.3, Transparent: true}
	hatcher = brush.Tip{Head: 0.3, Tail: 0.5, Softness: 0.1, Ragged: 0.6, Streaks: 6, Transparent: true}
	point   = brush.Tip{Head: 1.2, Tail: 2, Softness: 0.05, Ragged: 0.5, Transparent: true}
)

var oil = medium{
	name: "paint",
	subject: []brush.Layer{
		{Tip: bristle, Width: 12, Length: 5, Fineness: 0, Tolerance: 1, Loose: 1, Slip: 3},
		{Tip: bristle, Width: 7, Length: 6, Fineness: 0.25, Tolerance: 1, Loose: 0.9, Slip: 3, Covers: true},
		{Tip: bristle, Width: 3.8, Length: 7, Fineness: 0.7, Tolerance: 1, Loose: 0.6, Slip: 3},
		{Tip: bristle, Width: 1.9, Length: 8, Fineness: 1, Tolerance: 1.4, Loose: 0.3, Slip: 1.5},
	},
	face: []brush.Layer{
		{Tip: bristle, Width: 0.24, Length: 4, Fineness: 0, Tolerance: 1.5, Loose: 1, Covers: true},
		{Tip: bristle, Width: 0.12, Length: 5, Fineness: 0.2, Tolerance: 1, Loose: 0.8},
		{Tip: bristle, Width: 0.06, Length: 6, Fineness: 0.7, Tolerance: 0.9, Loose: 0.4},
		{Tip: bristle, Width: 0.028, Length: 6, Fineness: 1, Tolerance: 1, Loose: 0.15},
	},
	detail: detailIn(brush.Layer{Tip: bristle}),
	liner:  brush.Tip{Head: 1.2, Tail: 2, Softness: 0.05, Ragged: 0.45, Streaks: 5, Thickness: 40},
}

var wash = medium{
	name: "wash", onPaper: true,
	subject: []brush.Layer{
		{Tip: wet, Caution: 1.8, Width: 24, Length: 4, Fineness: 0, Tolerance: 0.6, Loose: 1, Slip: 3},
		{Tip: sable, Caution: 1.2, Width: 12, Length: 5, Fineness: 0, Tolerance: 1, Loose: 1, Slip: 3},
		{Tip: sable, Caution: 0.7, Width: 6, Length: 6, Fineness: 0.4, Tolerance: 0.9, Loose: 0.8, Slip: 3},
		{Tip: sable, Caution: 0.3, Width: 3, Length: 7, Fineness: 0.9, Tolerance: 0.7, Loose: 0.5, Slip: 2},
	},
	face: []brush.Layer{
		{Tip: wet, Caution: 1.8, Width: 0.25, Length: 3, Fineness: 0, Tolerance: 0.8, Loose: 0.6},
		{Tip: sable, Caution: 1, Width: 0.15, Length: 4, Fineness: 0.2, Tolerance: 1.5, Loose: 0.7},
		{Tip: sable, Caution: 0.4, Width: 0.07, Length: 6, Fineness: 0.7, Tolerance: 0.9, Loose: 0.4},
		{Tip: point, Width: 0.03, Length: 6, Fineness: 1, Tolerance: 0.8, Loose: 0.15},
	},
	detail: detailIn(brush.Layer{Tip: point}),
	liner:  point,
}

var drawing = medium{
	name: "drawing", onPaper: true,
	subject: []brush.Layer{
		{Tip: hatcher, Dry: true, Caution: 0.8, Width: 9, Length: 4, Fineness: 0, Tolerance: 1, Slip: 1},
		{Tip: hatcher, Dry: true, Caution: 0.3, Width: 4.5, Length: 6, Fineness: 0, Tolerance: 0.8, Slip: 1},
		{Tip: point, Dry: true, Width: 2, Length: 8, Fineness: 1, Tolerance: 0.7, Slip: 1},
	},
	face: []brush.Layer{
		{Tip: hatcher, Dry: true, Caution: 0.8, Width: 0.12, Length: 4, Fineness: 0, Tolerance: 1.2},
		{Tip: point, Dry: true, Caution: 0.3, Width: 0.05, Length: 7, Fineness: 1, Tolerance: 1},
		{Tip: point, Dry: true, Width: 0.02, Length: 10, Fineness: 1, Tolerance: 0.8},
	},
	detail: detailIn(brush.Layer{Tip: point, Dry: true}),
	liner:  point,
}

func detailIn(like brush.Layer) (layers []brush.Layer) {
	for i, width := range [...]float64{2.6, 1.2, 0.55} {
		like.Width, like.Length, like.Fineness, like.Tolerance, like.Loose = width, 6, float64(i+1)/3, 1, width/6
		layers = append(layers, like)
	}
	return layers
}

// detectors say which paintings are drawings, by the setting of the medium.
var detectors = map[string]analysis.Detector{"auto": inkOnPaper{}, "drawing": anyPicture{}}

type (
	anyPicture struct{}
	inkOnPaper struct{}
)

var _, _ = scheduler.Register[anyPicture](), scheduler.Register[inkOnPaper]()

func (anyPicture) IsDrawing([]colourmap.Colour, *image.NRGBA) bool { return true }

// IsDrawing also takes light greys for one, though the lamp of a photograph has tinted them unevenly.
func (inkOnPaper) IsDrawing(colours []colourmap.Colour, sketch *image.NRGBA) bool {
	return meanTint(colours) < greyTint && meanLuma(colours) > 160 || analysis.OneInk{}.IsDrawing(colours, sketch)
}

// greyTint is the most levels between the channels of what passes for grey.
const greyTint = 12

func meanTint(colours []colourmap.Colour) float64 {
	sum := 0.0
	for _, c := range colours {
		sum += max(c[0], c[1], c[2]) - min(c[0], c[1], c[2])
	}
	return sum / float64(len(colours))
}

// A wash has a mean of at least washMean levels, shows paper of at least washPaper and of hardly any tint, and has no net
// of lines as deep as washLines. One of hardly any colour needs only the paper.
const washMean, washPaper, washTint, washLines = 160, 218, 12, 28

// chooseMedium returns the medium that is asked for, or else the paintings' own.
func (c *composition) chooseMedium() *medium {
	switch asked := c.job.Settings.Choice("medium"); {
	case c.Paintings.Drawn:
		return &drawing
	case asked == wash.name, asked == "auto" && c.isWash():
		return &wash
	}
	return &oil
}

func (m *materials) isWash() bool {
	paper, colours := m.library.Paper, m.Paintings.Colours[0]
	return (meanLuma(colours) >= washMean && m.library.Lines < washLines || meanTint(colours) < 2*greyTint) &&
		paper.Luma() >= washPaper && paper.Chroma().Apart(brush.Colour{}) < washTint*washTint
}

func meanLuma(colours []colourmap.Colour) float64 {
	sum := 0.0
	for _, c := range colours {
		sum += c.Luma()
	}
	return sum / float64(len(colours))
}
