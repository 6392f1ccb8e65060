// Package decode turns a picture file into upright sRGB pixels.
//
// Build with the tag nodynamic. Without it the HEIC and AVIF libraries look for
// the system's own at start-up, and the pixels depend on which they find.
package decode

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"

	"golang.org/x/image/bmp"
	"golang.org/x/image/tiff"
	"golang.org/x/image/webp"

	"impasto/core/internal/container"
	"impasto/core/picture"
)

// Picture decodes a JPEG, PNG, GIF, BMP, WebP, TIFF, AVIF or HEIC file, or the
// first frame of an animation. The result has the size that the header's Kept
// gives. The name serves the error, which is a sentence for the user.
func Picture(name string, file []byte) (*image.NRGBA, picture.Header, error) {
	header, err := picture.Inspect(name, bytes.NewReader(file))
	if err != nil {
		return nil, header, err
	}
	pixels, err := develop(file, header)
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, header, fmt.Errorf("%s %w", name, container.ErrCutShort)
	}
	if err != nil {
		return nil, header, fmt.Errorf("%s is a damaged %s file, or a kind of %[2]s that is not supported; export it again as JPEG or PNG (%w)",
			name, header.Format, err)
	}
	return pixels, header, nil
}

// develop takes a file from its stored samples to the picture that it shows.
func develop(file []byte, header picture.Header) (pixels *image.NRGBA, err error) {
	defer func() {
		// The decoders are other people's code, run on anybody's files.
		if fault := recover(); fault != nil {
			err = fmt.Errorf("%v", fault)
		}
	}()
	facts, err := container.Read(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		return nil, err
	}
	stored, err := samples(file, facts)
	if err != nil {
		return nil, err
	}
	size := stored.Bounds().Size()
	kept := size
	if width, height := header.Kept(); width != header.Width || height != header.Height {
		if kept = image.Pt(width, height); facts.Turned() {
			kept = image.Pt(height, width)
		}
	}
	return assemble(shrink(rowsInSRGB(stored, facts), size, kept), kept, facts.Orientation), nil
}

// samples runs the format's decoder. It amends the facts where the decoder has dealt with one.
func samples(file []byte, facts *container.Facts) (image.Image, error) {
	r := bytes.NewReader(file)
	switch facts.Format {
	case container.JPEG:
		return jpeg.Decode(r)
	case container.PNG:
		return png.Decode(r)
	case container.BMP:
		return bmp.Decode(r)
	case container.TIFF:
		return tiff.Decode(r)
	case container.GIF:
		frame, err := gif.Decode(r)
		if err != nil {
			return nil, err
		}
		return onCanvas(frame, frame.Bounds(), facts), nil
	case container.WebP:
		facts.Video = &container.Video{Matrix: matrixBT601} // what VP8 always uses
		return firstWebPFrame(file, facts)
	case container.HEIC:
		facts.Orientation = 1 // libheif has turned it
		return decodeHEIC(file)
	default:
		return decodeAVIF(file)
	}
}

func firstWebPFrame(file []byte, facts *container.Facts) (image.Image, error) {
	still, place := container.FirstWebPFrame(file)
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
func onCanvas(frame image.Image, place image.Rectangle, facts *container.Facts) image.Image {
	whole := image.Rect(0, 0, facts.Width, facts.Height)
	if place == whole {
		return frame
	}
	canvas := image.NewNRGBA(whole)
	draw.Draw(canvas, place, frame, frame.Bounds().Min, draw.Src)
	return canvas
}
