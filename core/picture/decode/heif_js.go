package decode

import (
	"errors"
	"image"
)

// HEIC decodes a HEIC file to its stored samples, turned upright. A program for
// the browser sets it to run libheif on the browser's own WebAssembly engine:
// an engine inside ours would take minutes over a phone's photo.
var HEIC = func([]byte) (image.Image, error) { return nil, errors.New("no HEIC decoder is loaded") }

func decodeHEIC(file []byte) (image.Image, error) { return HEIC(file) }

// Every browser that can run the page decodes AVIF itself.
func decodeAVIF([]byte) (image.Image, error) {
	return nil, errors.New("this browser can't decode it")
}
