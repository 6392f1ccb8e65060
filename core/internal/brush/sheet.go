package brush

import (
	"image"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// A Sheet is a part of the canvas, at the size that strokes are planned on there.
type Sheet struct {
	Frame Frame
	// Target is what the paint should look like. It starts at the origin, and its sides are multiples of [SheetUnit].
	Target *image.NRGBA
	// Paper says that the paint is transparent, and that the target is what it should look like on white.
	Paper bool
	// Tiles is how many tasks a layer is planned in, at least.
	Tiles int
	// Cells and the two flows have a value for each square of [CellSide] pixels. Broad strokes follow the one, and fine ones the other.
	Cells       raster.Plane[Cell]
	Broad, Fine orientation.Field
}

// These are in pixels of a sheet.
const (
	SheetUnit = 8
	CellSide  = 4
)

// A Cell says how one place is painted.
type Cell struct {
	// Broad and Fine are the errors, in levels, that are no reason for a stroke of either kind. None starts at [Never].
	Broad, Fine uint8
	// Skin, up to 255, asks for quiet strokes in the target's own colour.
	Skin uint8
	// Slip, up to 255, is the share of a layer's slip that is allowed.
	Slip uint8
	// Cover has a layer that covers paint the place whatever its error.
	Cover bool
	// Label is that of the ribbons, and each Variant has other random numbers.
	Label, Variant uint8
}

// Never is the tolerance of a place where no stroke starts.
const Never = 255

// A Work is a sheet with the paint on it so far. Only strokes travel: each process draws them itself.
type Work struct {
	sheet scheduler.Shared[Sheet]
	paint scheduler.Shared[*image.NRGBA]
}

// Begin returns a sheet with some layers on it.
func Begin(s Sheet, t Textures, layers ...[]Stroke) Work {
	w := Work{sheet: scheduler.Share(s)}
	w.paint = paintOp.Defer(paintTask{work: w, first: true, strokes: s.Frame.Touching(s.Target.Rect, layers...), textures: t}, len(s.Target.Pix))
	return w
}

// With returns the work with more strokes.
func (w Work) With(strokes []Stroke, t Textures) Work {
	s := w.sheet.Value()
	if strokes = s.Frame.Touching(s.Target.Rect, strokes); len(strokes) > 0 {
		w.paint = paintOp.Defer(paintTask{work: w, strokes: strokes, textures: t}, len(s.Target.Pix))
	}
	return w
}

type paintTask struct {
	work     Work
	first    bool
	strokes  []Stroke
	textures Textures
}

var paintOp = scheduler.Define("brush.paint", func(t paintTask) *image.NRGBA {
	s := t.work.sheet.Value()
	if !t.first {
		return t.drawOn(t.work.paint.Value(), s.Frame)
	}
	// The many strokes that come first matter only by their broad shapes. Gaps between them are no reason for more.
	under := raster.Halve(s.Target)
	if s.Paper {
		raster.Copy(under, raster.Flat([4]byte{255, 255, 255, 255}, under.Rect))
	}
	paint := t.drawOn(under, s.Frame.Halved(1))
	raster.SetAlpha(paint, 255)
	return raster.Resize(paint, s.Target.Rect.Max)
})

// drawOn returns a copy of a picture with the strokes. On paper only transparent ones count, and those as even tones.
func (t *paintTask) drawOn(under *image.NRGBA, frame Frame) *image.NRGBA {
	pen, paper := Pen{Picture: NewPicture(under.Rect), Frame: frame, Textures: t.textures}, t.work.sheet.Value().Paper
	raster.Copy(pen.Picture, under)
	for _, stroke := range t.strokes {
		if paper {
			stroke.Contrast, stroke.Tip.Rim, stroke.Tip.Streaks = 0, 0, 0
		}
		if stroke.Tip.Transparent || !paper {
			pen.Draw(&stroke)
		}
	}
	return pen.Picture
}
