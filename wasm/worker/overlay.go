//go:build js

package main

import (
	"encoding/binary"
	"math"

	"impasto/core/progress"
	"impasto/core/recipe"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// reportOverlay sends an overlay's paths packed, as protocol.Overlay describes. There may be
// tens of thousands.
func reportOverlay(c *host.Call, o progress.Overlay) {
	var paths []byte
	add := func(points ...recipe.Point) {
		order := binary.LittleEndian
		paths = order.AppendUint32(paths, math.Float32bits(float32(len(points))))
		for _, p := range points {
			paths = order.AppendUint32(order.AppendUint32(paths, math.Float32bits(float32(p.X))), math.Float32bits(float32(p.Y)))
		}
	}
	for _, line := range o.Lines {
		add(line...)
	}
	for _, origin := range o.Origins {
		add(origin.To[0], origin.To[1], origin.From[0], origin.From[1])
	}
	c.Attach(protocol.Overlay.With(protocol.Paths{View: o.View, Group: o.Group, Origins: len(o.Origins) > 0}), paths)
}
