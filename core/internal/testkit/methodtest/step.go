package methodtest

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// Step returns the mean difference between neighbouring pixels, across and down. It falls as a picture is blurred.
func Step(p *image.NRGBA) (across, down float64) {
	return Difference(p, raster.Moved(p, p.Rect.Min.Add(image.Pt(1, 0)))), Difference(p, raster.Moved(p, p.Rect.Min.Add(image.Pt(0, 1))))
}

// EdgeStep returns the mean difference between a picture's opposite edges, which are neighbours when it is tiled.
func EdgeStep(p *image.NRGBA) (across, down float64) {
	last := p.Rect.Max.Sub(image.Pt(1, 1))
	return Difference(p, raster.Moved(p, image.Pt(last.X, p.Rect.Min.Y))), Difference(p, raster.Moved(p, image.Pt(p.Rect.Min.X, last.Y)))
}
