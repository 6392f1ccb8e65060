package publish

import (
	"bytes"
	"image"
	"sync"

	"golang.org/x/image/draw"

	"impasto/core/picture/decode"
	"impasto/core/picture/encode"
	"impasto/tools/internal/gallery"
)

// webQuality is the JPEG quality of previews and thumbnails.
const webQuality = 85

// derive makes a file from a picture's pixels, once, when it is first read.
func derive(item *gallery.Item, build func(*image.NRGBA) ([]byte, error)) content {
	return sync.OnceValues(func() ([]byte, error) {
		file, err := item.Content()
		if err != nil {
			return nil, err
		}
		pixels, _, err := decode.Picture(item.Origin, file)
		if err != nil {
			return nil, err
		}
		return build(pixels)
	})
}

// square scales the largest square in the middle of a picture to a side.
func square(m *image.NRGBA, side int) *image.NRGBA {
	short := min(m.Rect.Dx(), m.Rect.Dy())
	middle := image.Rect(0, 0, short, short).Add(m.Rect.Size().Sub(image.Pt(short, short)).Div(2))
	scaled := image.NewNRGBA(image.Rect(0, 0, side, side))
	draw.BiLinear.Scale(scaled, scaled.Rect, m, middle, draw.Src, nil)
	return scaled
}

func asJPEG(m *image.NRGBA) ([]byte, error) {
	var file bytes.Buffer
	err := encode.JPEG(&file, m, webQuality)
	return file.Bytes(), err
}

func asPNG(m *image.NRGBA) ([]byte, error) {
	var file bytes.Buffer
	err := encode.PNG(&file, m, nil)
	return file.Bytes(), err
}
