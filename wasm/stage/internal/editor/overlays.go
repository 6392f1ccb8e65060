package editor

import (
	"encoding/binary"
	"image/color"
	"math"
	"slices"
	"strconv"

	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/sketch"
)

// fewPaths is the most lines that an overlay can show boldly, and still leave the picture in view.
const fewPaths = 150

var originColour = color.NRGBA{R: 255, G: 225, B: 60, A: 255}

// Unpack reads the overlay's paths from little-endian 32-bit floats: for each path its length,
// then x and y of each point. An overlay may have too many for JSON.
func (o *Overlay) Unpack(packed []byte) {
	next := func() float64 {
		v := math.Float32frombits(binary.LittleEndian.Uint32(packed))
		packed = packed[4:]
		return float64(v)
	}
	points := make([]plane.Vec, 0, len(packed)/8)
	for len(packed) > 0 {
		start := len(points)
		for range int(next()) {
			points = append(points, plane.Vec{X: next(), Y: next()})
		}
		o.Paths = append(o.Paths, points[start:])
	}
}

// inView reports whether an overlay is asked for, and belongs on the picture on the stage.
func (e *Editor) inView(o Overlay) bool {
	// The result has the shape of the picture that it was painted on.
	surfaces := []string{result, e.canvas()}
	if o.Group > 0 {
		surfaces = []string{string(recipe.Photo) + strconv.Itoa(o.Group-1)}
	}
	return slices.Contains(surfaces, e.surface()) && (o.View == e.tool().View || slices.Contains(e.hand.Views, o.View))
}

func (e *Editor) showsOrigins() bool {
	return slices.ContainsFunc(e.overlays, func(o Overlay) bool { return o.Origins && e.inView(o) })
}

func (e *Editor) drawOverlays(s *sketch.Sketch) {
	for _, o := range e.overlays {
		switch {
		case !e.inView(o):
		case o.Origins:
			e.drawOrigin(s, o.Paths)
		default:
			s.Meshes = append(s.Meshes, sketch.Mesh{Frame: e.frame(), Paths: o.Paths, Bold: len(o.Paths) <= fewPaths})
		}
	}
}

// drawOrigin outlines the top piece under the cursor, and its source in an inset of the painting.
func (e *Editor) drawOrigin(s *sketch.Sketch, pieces [][]plane.Vec) {
	frame := e.frame()
	at := frame.Fraction(e.cursor.at)
	if !e.cursor.present || !plane.Whole.Holds(at) {
		return
	}
	for _, corners := range slices.Backward(pieces) {
		if !(plane.Rect{Min: corners[0], Max: corners[1]}).Holds(at) {
			continue
		}
		piece := plane.Rect{Min: frame.At(corners[0]), Max: frame.At(corners[1])}
		s.Outline(originColour, 1, piece)
		if painting := e.inset(s, string(recipe.Painting)+"0"); !painting.Empty() {
			source := plane.Rect{Min: painting.At(corners[2]), Max: painting.At(corners[3])}.Grown(2)
			s.Inset.Outline(originColour, 1, source)
			s.Inset.Trace(originColour, 0.5, source.Nearest(piece.Centre()), piece.Nearest(source.Centre()))
		}
		return
	}
}
