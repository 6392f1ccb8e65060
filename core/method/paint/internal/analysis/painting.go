// Package analysis measures a photo or a painting as a whole, before anything is painted.
package analysis

import (
	"context"
	"image"

	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// Paintings is what is measured of a job's paintings together.
type Paintings struct {
	// Drawn says that they are all drawings.
	Drawn bool
	// Colours are samples by label. A drawing's are those of its shading.
	Colours [][]colourmap.Colour
	Gamut   colourmap.Gamut
	// Relief is the contrast of their mid-size shapes. Drawings have none.
	Relief   float64
	Sketches []*image.NRGBA
}

// OfPaintings measures paintings on a worker. Labels and the detector may be nil.
func OfPaintings(ctx context.Context, pool *scheduler.Pool, paintings []scheduler.Shared[*image.NRGBA], labels []raster.Plane[uint8], drawings Detector) (Paintings, error) {
	return paintingsOp.Call(ctx, pool, paintingsTask{paintings, labels, drawings})
}

type paintingsTask struct {
	paintings []scheduler.Shared[*image.NRGBA]
	labels    []raster.Plane[uint8]
	drawings  Detector
}

var paintingsOp = scheduler.Define("analysis.painting", func(t paintingsTask) Paintings {
	p := Paintings{Drawn: t.drawings != nil}
	var pictures []*image.NRGBA
	for i, painting := range t.paintings {
		pictures, p.Sketches = append(pictures, painting.Value()), append(p.Sketches, SketchOf(painting.Value()))
		if p.Drawn {
			colours := colourmap.Sample(nil, pictures[i])[0]
			p.Drawn = len(colours) > 0 && t.drawings.IsDrawing(colours, p.Sketches[i])
		}
	}
	p.Colours = colourmap.Sample(t.labels, pictures...)
	if p.Gamut = colourmap.GamutOf(p.Colours[0]); p.Drawn {
		p.Colours = shadingOf(t.labels, pictures)
		return p
	}
	for _, sketch := range p.Sketches {
		p.Relief += colourmap.Relief(sketch) / float64(len(p.Sketches))
	}
	return p
})
