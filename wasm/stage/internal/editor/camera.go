package editor

import (
	"math"

	"impasto/wasm/stage/internal/plane"
)

const (
	// zoomStep is the factor of one press of a zoom key.
	zoomStep = 1.5
	// mostPixel is the largest that a picture's pixel gets on the screen.
	mostPixel = 16
)

// A camera says how a picture is seen. The zero value leaves it at rest: whole, in the middle of the viewport.
type camera struct {
	// zoom is relative to the picture at rest, so it holds while the result grows finer.
	zoom float64
	// offset leads from the picture's middle to the place in the viewport's middle, in fractions of its sides.
	offset plane.Vec
}

// rest returns where the picture on the stage lies until the user zooms or pans.
func (e *Editor) rest() plane.Rect {
	viewport := e.viewport
	if e.isTiled() {
		viewport = plane.Around(viewport.Centre(), viewport.Size().Times(tileShare))
	}
	if e.surface() == result && e.mostSide > 0 {
		viewport = plane.Around(viewport.Centre(), plane.Vec{X: e.mostSide, Y: e.mostSide}).Within(viewport)
	}
	size := e.sizes[e.surface()]
	frame := viewport.Fit(size)
	if frame.Size().To(size) < 0.01 { // At 100%, half a pixel's shift would blur it.
		frame.Min = plane.Vec{X: math.Floor(frame.Min.X), Y: math.Floor(frame.Min.Y)}
		frame.Max = frame.Min.Add(size)
	}
	return frame
}

// frame returns where the picture on the stage lies.
func (e *Editor) frame() plane.Rect {
	name := e.surface()
	if e.sizes[name] == (plane.Vec{}) || e.viewport.Empty() {
		return plane.Rect{}
	}
	fitted, c := e.rest(), e.cameras[name]
	if c == (camera{}) {
		return fitted
	}
	size := fitted.Size().Times(c.zoom)
	return e.inSight(plane.Around(fitted.Centre().Sub(plane.Vec{X: c.offset.X * size.X, Y: c.offset.Y * size.Y}), size))
}

// inSight moves a frame so that it leaves no part of the viewport empty that it could fill.
func (e *Editor) inSight(frame plane.Rect) plane.Rect {
	viewport := e.viewport
	spare := frame.Size().Sub(viewport.Size())
	centres := plane.Around(viewport.Centre(), plane.Vec{X: max(0, spare.X), Y: max(0, spare.Y)})
	return plane.Around(centres.Nearest(frame.Centre()), frame.Size())
}

func (e *Editor) aim(frame plane.Rect) {
	frame = e.inSight(frame)
	name := e.surface()
	e.cameras[name] = camera{
		zoom:   frame.Size().X / e.rest().Size().X,
		offset: frame.Fraction(e.viewport.Centre()).Sub(plane.Whole.Centre()),
	}
}

func (e *Editor) pan(by plane.Vec) {
	frame := e.frame()
	e.aim(plane.Around(frame.Centre().Add(by), frame.Size()))
}

// zoom scales the picture about a place, between the smaller of fitted and actual size and mostPixel.
func (e *Editor) zoom(about plane.Vec, factor float64) {
	frame, size := e.frame(), e.sizes[e.surface()]
	fitted := e.rest().Size().X
	width := frame.Size().X
	factor = plane.Clamp(width*factor, min(fitted, size.X), max(fitted, size.X*mostPixel)) / width
	e.aim(plane.Rect{Min: about.Toward(frame.Min, factor), Max: about.Toward(frame.Max, factor)})
}

// sight returns the part of the viewport that the picture covers.
func (e *Editor) sight() plane.Rect { return e.frame().Within(e.viewport) }
