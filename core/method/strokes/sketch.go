package strokes

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// primer is the colour of the bare canvas.
var primer = [4]byte{0xEC, 0xE6, 0xDC, 0xFF}

// sketchScale is the sketch's size beside the plan's. A larger one holds up the result.
const sketchScale = 0.7

// A sketch shows the wide strokes of each region as they are laid, on a small bare canvas.
type sketch struct {
	plan
	pixels *image.NRGBA
	// off is set by a region that was kept: after an edit the last result should stay in view.
	off bool
}

func (k *sketch) show(strokes []*stroke, fresh bool) {
	if k.off = k.off || !fresh; k.off || k.Watcher.Frame == nil {
		return
	}
	size := raster.Times(k.size, sketchScale)
	if k.pixels == nil {
		k.pixels = image.NewNRGBA(image.Rectangle{Max: size})
		raster.Copy(k.pixels, raster.Flat(primer, k.pixels.Rect))
		k.Show(size, k.pixels)
	}
	var area image.Rectangle
	for i := range strokes {
		if strokes[i].depth > 0 {
			strokes = strokes[:i]
			break
		}
		area = area.Union(k.covers(strokes[i], size))
	}
	if area.Empty() {
		return
	}
	task := k.task(size, area, strokes)
	task.drawOn(k.pixels)
	k.Show(size, raster.Crop(k.pixels, area))
}
