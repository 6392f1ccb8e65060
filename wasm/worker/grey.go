//go:build js

package main

import (
	"impasto/internal/pico"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// grey yields the small grey copy of the call's one file, in which the file worker looks for faces.
func (s *pictureCache) grey(c *host.Call, _ protocol.None) (protocol.Size, error) {
	pixels, err := s.picture(c, 0)
	if err != nil {
		return protocol.Size{}, err
	}
	grey := pico.Grey(pixels)
	_, err = c.Write(grey.Pix)
	return protocol.Size(grey.Rect.Size()), err
}
