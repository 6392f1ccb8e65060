// Package decode turns a picture file into upright sRGB pixels.
//
// Build with the tag nodynamic. Without it the HEIC and AVIF modules load the system's own libraries
// at start-up, though these are never used.
package decode

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture"
	"impasto/core/picture/internal/codec"
)

// Picture decodes a JPEG, PNG, GIF, BMP, WebP, TIFF, AVIF or HEIC file, or the
// first frame of an animation. The result has the size that the header's Kept
// gives. The name serves the error, which is a sentence for the user.
func Picture(name string, file []byte) (*image.NRGBA, picture.Header, error) {
	return Within(name, file, image.Pt(picture.MaxKeptPixels, picture.MaxKeptPixels))
}

// Within is Picture for a caller with less memory: a side that is longer than the limit's is scaled down to it.
func Within(name string, file []byte, limit image.Point) (*image.NRGBA, picture.Header, error) {
	header, err := picture.Inspect(name, bytes.NewReader(file))
	if err != nil {
		return nil, header, err
	}
	width, height := header.Kept()
	pixels, err := develop(file, image.Pt(max(1, min(width, limit.X)), max(1, min(height, limit.Y))))
	var (
		unsupported fileheader.Unsupported
		unusualPNG  png.UnsupportedError
		unavailable codec.Unavailable
	)
	switch {
	case err == nil:
		return pixels, header, nil
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, fileheader.ErrCutShort):
		return nil, header, fmt.Errorf("%s %w", name, fileheader.ErrCutShort)
	case errors.As(err, &unsupported):
		return nil, header, fmt.Errorf("%s %w", name, unsupported)
	case errors.As(err, &unusualPNG):
		return nil, header, fmt.Errorf("%s %w", name, fileheader.Unsupported("a PNG with an unusual "+string(unusualPNG)))
	case errors.As(err, &unavailable):
		return nil, header, fmt.Errorf("%s can't be read. %w", name, err)
	}
	return nil, header, fmt.Errorf("%s is a damaged %s file (%w); export it again from the original", name, header.Format, err)
}

var errFault = errors.New("the decoder gave up on it")

// develop takes a file from its stored samples to the picture that it shows, at a size.
func develop(file []byte, size image.Point) (pixels *image.NRGBA, err error) {
	defer func() {
		// Some of the decoders are other people's code, and all run on anybody's files.
		if recover() != nil {
			err = errFault
		}
	}()
	facts, err := fileheader.Read(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		return nil, err
	}
	stored, alpha, err := samples(file, facts)
	if err != nil {
		return nil, err
	}
	if stored.Bounds().Size() != facts.Stored {
		return nil, errors.New("its header and its data disagree about its size")
	}
	source := rowsInSRGB(stored, facts)
	if alpha != nil {
		source = withAlpha(source, alpha, facts.Stored.X)
	}
	shown := image.Rect(0, 0, facts.Width, facts.Height).Add(facts.Corner)
	if facts.Turned() {
		size = image.Pt(size.Y, size.X)
	}
	return assemble(shrink(crop(source, facts.Stored, shown), shown.Size(), size), size, facts.Orientation), nil
}
