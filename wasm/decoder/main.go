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
	host.Export("decode", func(args []js.Value) any {
		name, file, size, done := args[0].String(), host.Take(nil, args[1].Int()), image.Pt(args[2].Int(), args[3].Int()), args[4]
		go func() { // It may wait for a codec's download.
			pixels, _, err := decode.Within(name, file, size)
			if err != nil {
				done.Invoke(err.Error())
				return
			}
			host.Send(0, pixels.Pix)
		}()
		return nil
	})
	select {}
}
