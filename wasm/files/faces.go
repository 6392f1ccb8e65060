//go:build js

package main

import (
	"image"

	"impasto/internal/pico"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// findFaces takes two files: a grey picture of the given size, and the cascade.
func findFaces(c *host.Call, size protocol.Size) (found protocol.Found, err error) {
	grey, file := image.NewGray(image.Rect(0, 0, size.X, size.Y)), make([]byte, c.Files[1].Size)
	for i, into := range [][]byte{grey.Pix, file} {
		if _, err := c.Reader(i).ReadAt(into, 0); err != nil {
			return found, err
		}
	}
	cascade, err := pico.Parse(file)
	if err != nil {
		return found, err
	}
	return protocol.Found{Marks: cascade.Find(grey)}, nil
}
