package insert

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// pose draws a cutout at a size, mirrored and turned about the origin, into a frame. The result
// starts at the origin.
func pose(cutout *image.NRGBA, size image.Point, frame image.Rectangle, sin, cos float64, flip bool) *image.NRGBA {
	source := raster.Resize(cutout, atMost(size, photoPixels))
	have := source.Rect.Size()
	scaleX, scaleY := float64(have.X)/float64(size.X), float64(have.Y)/float64(size.Y)
	if flip {
		scaleX = -scaleX
	}
	return warp(source, frame, func(x, y float64) (float64, float64) {
		return float64((float64(cos*x)+float64(sin*y))*scaleX) + float64(float64(have.X)/2),
			float64((float64(cos*y)-float64(sin*x))*scaleY) + float64(float64(have.Y)/2)
	})
}

// warp fills a frame from the places of a source that an affine map gives. Beyond the source its
// colours go on, but transparent. The result starts at the origin.
func warp(source *image.NRGBA, frame image.Rectangle, from func(x, y float64) (float64, float64)) *image.NRGBA {
	padded := raster.Pad(source, source.Rect.Inset(-1))
	raster.SetAlpha(padded, 0)
	raster.Copy(padded, source)
	out := image.NewNRGBA(image.Rectangle{Max: frame.Size()})
	fixed := func(x, y int) image.Point {
		u, v := from(float64(x)+0.5, float64(y)+0.5)
		return image.Pt(int((u+0.5)*(raster.Subpixels<<8)), int((v+0.5)*(raster.Subpixels<<8)))
	}
	for y := range frame.Dy() {
		at, row := fixed(frame.Min.X, frame.Min.Y+y), raster.Words(out, y)
		step := fixed(frame.Max.X, frame.Min.Y+y).Sub(at).Div(len(row))
		for x := range row {
			row[x], at = raster.Sample(padded, at.X>>8, at.Y>>8), at.Add(step)
		}
	}
	return out
}
