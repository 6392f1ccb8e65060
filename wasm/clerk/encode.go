//go:build js

package main

import (
	"image"
	"io"
	"time"

	"impasto/core/picture/encode"
	"impasto/core/recipe"
	"impasto/internal/abstract"
	"impasto/wasm/internal/host"
)

// rendered describes the rows that the worker painted.
type rendered struct {
	Size   host.Size     `json:"size"`
	Opaque bool          `json:"opaque"`
	Recipe recipe.Recipe `json:"recipe"`
	Format string        `json:"format"`
}

// encodeRows turns the call's one file, which holds rows of RGBA pixels, into a PNG or a JPEG.
func encodeRows(c *host.Call, args rendered) (any, error) {
	size := image.Point(args.Size)
	return yield(c, func(w io.Writer) error {
		file := encode.NewPNG(w, size, args.Opaque, &args.Recipe)
		if args.Format == "jpg" {
			file = encode.NewJPEG(w, size, encode.DefaultQuality)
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

type seeded struct {
	Seed uint64 `json:"seed"`
}

func drawAbstract(c *host.Call, args seeded) (any, error) {
	return yield(c, func(w io.Writer) error { return encode.PNG(w, abstract.Draw(args.Seed, 1024, 768), nil) })
}
