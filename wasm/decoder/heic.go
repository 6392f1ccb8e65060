//go:build js

package main

import (
	"errors"
	"image"
	"io"
	"syscall/js"
)

// libheif's numbers for colour spaces.
const (
	spaceYCbCr = iota
	spaceRGB
	spaceGrey
)

// subsamplings is by libheif's number for a chroma format.
var subsamplings = map[int]image.YCbCrSubsampleRatio{
	1: image.YCbCrSubsampleRatio420, 2: image.YCbCrSubsampleRatio422, 3: image.YCbCrSubsampleRatio444,
}

// decodeHEIC runs libheif on the file being read, through the Heif of site/workers/heif.ts.
func decodeHEIC(io.Reader) (image.Image, error) {
	heif := js.Global().Get("program").Get("heif")
	facts := heif.Call("describe")
	if facts.IsUndefined() {
		return nil, errors.New("libheif can't read its header")
	}
	bounds := image.Rect(0, 0, facts.Get("width").Int(), facts.Get("height").Int())
	m, samples := layOut(bounds, facts.Get("space").Int(), facts.Get("chroma").Int(), facts.Get("premultiplied").Truthy())
	decoded := heif.Call("decode", len(samples))
	if m == nil || decoded.IsUndefined() {
		return nil, errors.New("libheif can't decode it")
	}
	js.CopyBytesToGo(samples, decoded)
	return m, nil
}

// layOut returns a picture whose planes lie in samples as libheif writes them: one after another,
// with rows padded to 16 bytes.
func layOut(bounds image.Rectangle, space, chroma int, premultiplied bool) (m image.Image, samples []byte) {
	padded := func(row int) int { return (row + 15) &^ 15 }
	width, height := bounds.Dx(), bounds.Dy()
	ratio, subsampled := subsamplings[chroma]
	switch {
	case space == spaceGrey:
		samples = make([]byte, padded(width)*height)
		return &image.Gray{Pix: samples, Stride: padded(width), Rect: bounds}, samples
	case space == spaceRGB:
		samples = make([]byte, padded(4*width)*height)
		if premultiplied {
			return &image.RGBA{Pix: samples, Stride: padded(4 * width), Rect: bounds}, samples
		}
		return &image.NRGBA{Pix: samples, Stride: padded(4 * width), Rect: bounds}, samples
	case space != spaceYCbCr || !subsampled:
		return nil, nil
	}
	chromaSize := bounds.Size()
	if ratio != image.YCbCrSubsampleRatio444 {
		chromaSize.X = (width + 1) / 2
	}
	if ratio == image.YCbCrSubsampleRatio420 {
		chromaSize.Y = (height + 1) / 2
	}
	luma, plane := padded(width)*height, padded(chromaSize.X)*chromaSize.Y
	samples = make([]byte, luma+2*plane)
	return &image.YCbCr{
		Y: samples[:luma], Cb: samples[luma:][:plane], Cr: samples[luma+plane:],
		YStride: padded(width), CStride: padded(chromaSize.X), SubsampleRatio: ratio, Rect: bounds,
	}, samples
}
