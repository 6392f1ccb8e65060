package strokes

import (
	"image"

	"impasto/core/internal/raster"
)

const (
	// primer is the colour of the bare canvas, as a word.
	primer = 0xFFDCE6EC
	// sketchScale is the sketch's size beside the plan's. A larger one holds up the result.
	sketchScale = 0.7
)

// A sketch shows the wide strokes of each region as they are laid, on a small bare canvas.
type sketch struct {
	*canvas
	pixels *image.NRGBA
	// off is set by a region that was kept: after an edit the last result should stay in view.
	off bool
}

func (k *sketch) show(strokes []stroke, fresh bool) {
	if k.off = k.off || !fresh; k.off || k.Watcher.Frame == nil {
		return
	}
	size := raster.Times(k.size, sketchScale)
	if k.pixels == nil {
		k.pixels = image.NewNRGBA(image.Rectangle{Max: size})
		for i := range size.X * size.Y {
			raster.AllWords(k.pixels)[i] = primer
		}
		k.Show(size, k.pixels)
	}
	var area image.Rectangle
	for i := range strokes {
		if strokes[i].depth > 0 {
			strokes = strokes[:i]
			break
		}
		area = area.Union(k.covers(&strokes[i], size))
	}
	part := draw(k.task(size, area, strokes))
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := raster.Words(k.pixels, y)[area.Min.X:]
		for x, pixel := range raster.Words(part, y) {
			if pixel != 0 {
				row[x] = pixel
			}
		}
	}
	k.Show(size, raster.Crop(k.pixels, area))
}
