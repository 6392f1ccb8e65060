//go:build js

// Decoder is the program that reads a picture as the command line does. The page loads it only for
// a file that the browser can't read, or can't read exactly. Its other half is site/workers/decoder.ts.
package main

import (
	"image"
	"syscall/js"

	"impasto/core/picture/decode"
	"impasto/wasm/internal/host"
)

func main() {
	image.RegisterFormat("heic", "????ftyp", decodeHEIC, nil)
	host.Export("decode", func(args []js.Value) any {
		pixels, _, err := decode.Picture(args[0].String(), host.Take(nil, args[1].Int()))
		if err != nil {
			return map[string]any{"error": err.Error()}
		}
		host.Send(0, pixels.Pix)
		return map[string]any{"width": pixels.Rect.Dx(), "height": pixels.Rect.Dy()}
	})
	select {}
}
