//go:build js

package main

import (
	"slices"

	"impasto/internal/pico"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// grey yields the small grey copy of the call's one file, in which the file worker looks for faces.
func (s *pictureCache) grey(c *host.Call, _ protocol.None) (protocol.Size, error) {
	isIt := func(d decoded) bool { return d.id == c.Files[0].ID }
	// A load would push the painting out of the cache, so it is the last resort.
	if !slices.ContainsFunc(s.held, isIt) {
		if _, err := s.load(c, 1); err != nil {
			return protocol.Size{}, err
		}
	}
	grey := pico.Grey(s.held[slices.IndexFunc(s.held, isIt)].pixels)
	_, err := c.Write(grey.Pix)
	return protocol.Size(grey.Rect.Size()), err
}
