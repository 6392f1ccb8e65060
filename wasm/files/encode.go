//go:build js

package main

import (
	"cmp"
	"image"
	"io"
	"time"

	"impasto/core/picture/encode"
	"impasto/internal/abstract"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// encodeRows turns the call's one file, which holds rows of RGBA pixels, into a PNG or a JPEG.
func encodeRows(c *host.Call, args protocol.Encoding) (protocol.None, error) {
	size := image.Point(args.Size)
	return yield(c, func(w io.Writer) error {
		file := encode.NewPNG(w, size, args.Opaque, args.Recipe)
		if args.Format == protocol.JPEG {
			file = encode.NewJPEG(w, size, cmp.Or(args.Quality, encode.DefaultQuality))
		}
		rows, band := c.Reader(0), image.NewNRGBA(image.Rect(0, 0, size.X, 1+chunkBytes/size.X))
		for y := 0; y < size.Y; y += band.Rect.Dy() {
			band.Rect.Max.Y = min(band.Rect.Dy(), size.Y-y)
			if _, err := io.ReadFull(rows, band.Pix[:band.Stride*band.Rect.Dy()]); err != nil {
				return err
			}
			if err := file.Write(band); err != nil {
				return err
			}
			c.Progress(float64(y) / float64(size.Y))
			time.Sleep(time.Millisecond) // Only a sleeping program hears of a cancellation.
			if c.Err() != nil {
				return c.Err()
			}
		}
		return file.Close()
	})
}

func drawAbstract(c *host.Call, args protocol.Seed) (protocol.None, error) {
	return yield(c, func(w io.Writer) error { return encode.PNG(w, abstract.Draw(args.Seed, 1024, 768), nil) })
}
