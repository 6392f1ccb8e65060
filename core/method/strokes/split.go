package strokes

import (
	"image"
	"slices"

	"impasto/core/internal/measure/segment"
)

// crossed returns the pixels of the map that a line passes through.
func crossed(labels segment.Map, line path) (pixels []image.Point) {
	for _, at := range line.spaced(0.5) {
		if p := at.Pixel(); p.In(labels.Rect) {
			pixels = append(pixels, p)
		}
	}
	return pixels
}

// merge joins the regions that a line touches.
func merge(labels segment.Map, line path) segment.Map {
	var touched []int32
	for _, p := range crossed(labels, line) {
		touched = append(touched, labels.At(p.X, p.Y))
	}
	return labels.Joined(touched)
}

// split divides the regions that a line cuts through. One that nearly closes is closed, and one
// that divides nothing goes on straight to the edge of the region under its middle.
func split(labels segment.Map, line path) segment.Map {
	const nearly = 5 // the reciprocal of the share of its length that a loop may lack
	line = line.spaced(8)
	first, last := line[0], line[len(line)-1]
	if nearly*first.Minus(last).Length() < line.length() {
		return cut(labels, crossed(labels, append(line, first)))
	}
	pixels := crossed(labels, line)
	if divided := cut(labels, pixels); divided.Count > labels.Count || len(line) == 1 || len(pixels) == 0 {
		return divided
	}
	middle, far := pixels[len(pixels)/2], float64(labels.Rect.Dx()+labels.Rect.Dy())
	for _, ray := range []path{{first, first.Plus(-far, line.tangent(0))}, {last, last.Plus(far, line.tangent(len(line)-1))}} {
		on := crossed(labels, ray)
		if end := slices.IndexFunc(on, func(p image.Point) bool { return labels.At(p.X, p.Y) != labels.At(middle.X, middle.Y) }); end >= 0 {
			on = on[:end]
		}
		pixels = append(pixels, on...)
	}
	return cut(labels, pixels)
}

// cut makes a region of each piece that is left without some pixels. Those, and any crumbs, then
// join a piece of the region that they were in.
func cut(labels segment.Map, pixels []image.Point) segment.Map {
	const crumb = 40 // pixels
	marked := labels.Clone()
	for _, p := range pixels {
		marked.Set(p.X, p.Y, -1-labels.At(p.X, p.Y))
	}
	pieces := segment.Pieces(marked)
	areas, settled := pieces.Areas(), make([]bool, len(marked.Pix))
	for i, piece := range pieces.Pix {
		settled[i] = marked.Pix[i] >= 0 && areas[piece] >= crumb
	}
	segment.Grow(settled, labels.Stride, func(to, from int) bool {
		same := labels.Pix[to] == labels.Pix[from]
		if same {
			pieces.Pix[to] = pieces.Pix[from]
		}
		return same
	})
	return segment.Pieces(pieces.Plane)
}
