package decode

import (
	"bytes"
	"errors"
	"image"
)

// decodeHEIC needs a decoder from [image.RegisterFormat] that gives the stored samples, turned
// upright. The page's runs libheif on the browser's own WebAssembly engine: an engine inside ours
// would take minutes over a phone's photo.
func decodeHEIC(file []byte) (image.Image, error) {
	m, _, err := image.Decode(bytes.NewReader(file))
	return m, err
}

// Every browser that can run the page decodes AVIF itself.
func decodeAVIF([]byte) (image.Image, error) {
	return nil, errors.New("this browser can't decode it")
}
