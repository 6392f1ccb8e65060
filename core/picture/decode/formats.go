package decode

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/gif"
	"image/png"

	"golang.org/x/image/webp"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/bmp"
	"impasto/core/picture/internal/heif"
	"impasto/core/picture/internal/jpeg"
	"impasto/core/picture/internal/tiff"
)

// samples runs the format's decoder. It amends the facts where the decoder has dealt with one.
// Alpha is nil unless the image has no room for it.
func samples(file []byte, facts *fileheader.Facts) (m image.Image, alpha []uint8, err error) {
	switch facts.Format {
	case fileheader.JPEG:
		m, err = jpeg.Decode(file)
	case fileheader.PNG:
		m, err = png.Decode(bytes.NewReader(file))
	case fileheader.BMP:
		m, err = bmp.Decode(file)
	case fileheader.TIFF:
		return tiff.Decode(file, facts.Stored)
	case fileheader.GIF:
		if m, err = gif.Decode(bytes.NewReader(file)); err == nil {
			m = onCanvas(m, m.Bounds(), facts)
		}
	case fileheader.WebP:
		facts.Video = &fileheader.Video{Matrix: fileheader.MatrixBT601} // what VP8 always uses
		m, err = firstWebPFrame(file, facts)
	case fileheader.HEIC:
		m, err = heif.DecodeHEIC(file, facts)
	default:
		m, err = heif.DecodeAVIF(file, facts.Stored)
	}
	return m, nil, err
}

func firstWebPFrame(file []byte, facts *fileheader.Facts) (image.Image, error) {
	still, place := fileheader.FirstWebPFrame(file)
	if still == nil {
		return webp.Decode(bytes.NewReader(file))
	}
	if !place.In(image.Rect(0, 0, facts.Width, facts.Height)) {
		return nil, errors.New("the first frame is outside the picture")
	}
	frame, err := webp.Decode(bytes.NewReader(still))
	if err != nil {
		return nil, err
	}
	return onCanvas(assemble(rowsOf(frame, facts.Video), place.Size(), 1), place, facts), nil
}

// onCanvas puts a frame in its place in an animation, which may be larger.
func onCanvas(frame image.Image, place image.Rectangle, facts *fileheader.Facts) image.Image {
	whole := image.Rect(0, 0, facts.Width, facts.Height)
	if place == whole {
		return frame
	}
	canvas := image.NewNRGBA(whole)
	draw.Draw(canvas, place, frame, frame.Bounds().Min, draw.Src)
	return canvas
}
