package editor

import (
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

const (
	// tileShare is how much of the viewport a tile takes at rest. With more, fewer of its seams are in sight.
	tileShare = 0.5
	// mostTiles bounds the copies on each side of a tile.
	mostTiles = 8
)

// isTiled is true while the user looks at a seamless result.
func (e *Editor) isTiled() bool { return e.scene.Tiled && e.tool().Name == "" }

// drawTiles lays the result's copies around it, as far as they are in sight.
func (e *Editor) drawTiles(s *sketch.Sketch) {
	frame := e.frame()
	for y := -mostTiles; y <= mostTiles; y++ {
		for x := -mostTiles; x <= mostTiles; x++ {
			corner := plane.Vec{X: float64(x), Y: float64(y)}
			tile := plane.Rect{Min: frame.At(corner), Max: frame.At(corner.Add(plane.Whole.Max))}
			if (x != 0 || y != 0) && !tile.Within(e.viewport).Empty() {
				s.Lay(result, tile, plane.Whole)
			}
		}
	}
	for i := range s.Pictures {
		s.Pictures[i].Wraps = s.Pictures[i].Name == result
	}
}
