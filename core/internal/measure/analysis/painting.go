package analysis

import (
	"context"
	"image"

	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

// Paintings is what is measured of a job's paintings together.
type Paintings struct {
	// Drawn says that they are all drawings.
	Drawn bool
	// Colours are samples by label. A drawing's are those of its shading.
	Colours [][]colourmap.Colour
	Gamut   colourmap.Gamut
	// Relief is the contrast of their mid-size shapes. Drawings have neither that nor underpaintings.
	Relief         float64
	Underpaintings []*image.NRGBA
}

// Drawings says which pictures count as drawings.
type Drawings int

// None do, or all that are thin dark lines on a light ground, or all that are one ink on paper.
const (
	NoDrawings Drawings = iota
	AnyLines
	OneInk
)

// OfPaintings measures paintings on a worker.
func OfPaintings(ctx context.Context, pool *scheduler.Pool, paintings []synth.Exemplar, drawings Drawings) (Paintings, error) {
	return paintingsOp.Call(ctx, pool, paintingsTask{paintings, drawings})
}

type paintingsTask struct {
	paintings []synth.Exemplar
	drawings  Drawings
}

var paintingsOp = scheduler.Define("analysis.painting", func(t paintingsTask) Paintings {
	p := Paintings{Drawn: t.drawings != NoDrawings, Underpaintings: make([]*image.NRGBA, len(t.paintings))}
	var pictures, sketches []*image.NRGBA
	var labels []raster.Plane[uint8]
	for i, painting := range t.paintings {
		pictures, sketches = append(pictures, painting.Picture.Value()), append(sketches, sketchOf(painting.Picture.Value()))
		p.Drawn = p.Drawn && isDrawing(pictures[i], sketches[i], t.drawings)
		if !painting.Labels.Rect.Empty() {
			labels = append(labels, painting.Labels)
		}
	}
	p.Colours = colourmap.Sample(labels, pictures...)
	if p.Gamut = colourmap.GamutOf(p.Colours[0]); p.Drawn {
		p.Colours = shadingOf(labels, pictures)
		return p
	}
	for i, sketch := range sketches {
		p.Underpaintings[i] = Underpainting(sketch)
		p.Relief += colourmap.Relief(sketch) / float64(len(sketches))
	}
	return p
})
