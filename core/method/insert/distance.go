package insert

import (
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// stride is the distance in pixels between the nodes p that have a match.
const stride = 2

// A match maps the object's frame onto the painting: a turn about the frame's corner, then a
// shift. A neighbour that takes it over thus gets the candidate of Eqs. 3 and 4.
type match uint64

// noMatch marks a node outside the object.
const noMatch match = 0

func (m match) turn() uint8 { return uint8(m >> 32) }

// rotations holds the cosine and sine of each angle, times 1<<14.
var rotations = func() (table [2 * halfTurn]struct{ cos, sin int32 }) {
	for i := range table {
		sin, cos := exact.Sincos(float64(i) * math.Pi / halfTurn)
		table[i].cos, table[i].sin = int32(math.Round(cos*(1<<14))), int32(math.Round(sin*(1<<14)))
	}
	return table
}()

// matching returns the match that takes node p to pixel q with a turn.
func matching(p, q image.Point, turn uint8) match {
	m := 1<<40 | match(turn)<<32
	x, y := m.node(p.X, p.Y)
	return m | match(uint16(q.X-x)) | match(uint16(q.Y-y))<<16
}

// node returns M(p), the pixel of the painting for a node.
func (m match) node(x, y int) (qx, qy int) {
	r := &rotations[uint8(m>>32)]
	cos, sin := stride*int(r.cos), stride*int(r.sin)
	return (cos*x-sin*y+1<<13)>>14 + int(int16(m)), (sin*x+cos*y+1<<13)>>14 + int(int16(m>>16))
}

// place is node for any place of the frame, in raster.Subpixels.
func (m match) place(x, y int) (qx, qy int) {
	r := &rotations[uint8(m>>32)]
	cos, sin := int(r.cos), int(r.sin)
	return (cos*x-sin*y)>>14 + int(int16(m))*raster.Subpixels, (sin*x+cos*y)>>14 + int(int16(m>>16))*raster.Subpixels
}

// A target is the features that one node asks for.
type target struct {
	look
	texture texture
}

const (
	// lumaWeight is what a level of luminance costs, where one of I or Q costs 1 without any blend.
	lumaWeight = 3
	// slantWeight is what a stroke costs for each unit of angle that it lies off its direction.
	slantWeight = 2
	// barred is the cost of paint that may not be used.
	barred = 1 << 20
)

// A problem is all that Eq. 8 reads.
type problem struct {
	painting scheduler.Shared[features]
	targets  scheduler.Shared[raster.Plane[target]]
	// weights is W for each cell of the painting, in sixteenths. Zero bars the cell.
	weights scheduler.Shared[raster.Plane[uint8]]
	// texture is α₁ and turn is u, in 256ths. Coherence is α₂: what one unlike neighbour costs.
	texture, turn, coherence int
	// chroma is what a level of I or Q costs, in sixteenths.
	chroma int
}

// A metric is a problem unwrapped for the hot loops.
type metric struct {
	features
	targets                          raster.Plane[target]
	weights                          raster.Plane[uint8]
	texture, turn, coherence, chroma int
}

func (p problem) metric() *metric {
	return &metric{p.painting.Value(), p.targets.Value(), p.weights.Value(), p.texture, p.turn, p.coherence, p.chroma}
}

// signed reduces an angle between lines to at most a quarter turn either way.
func signed(angle uint8) int { return int(int8(angle<<1) >> 1) }

func gap(a, b uint8) int {
	d := int(a) - int(b)
	return d ^ d>>63 - d>>63
}

// alignment returns the turn uβ that lays the strokes at q along the direction at p.
func (d *metric) alignment(p, q uint8) uint8 { return uint8(signed(q-p) * d.turn >> 8) }

// aligned returns the match from node p to pixel q, or noMatch if q lies outside the painting.
func (d *metric) aligned(p, q image.Point) match {
	if !q.In(d.looks.Rect) {
		return noMatch
	}
	return matching(p, q, d.alignment(d.targets.At(p.X, p.Y).angle, d.looks.At(q.X, q.Y).angle))
}

// distance is Eq. 8 for a node, but for the coherence, which depends on the neighbours and is not weighted by W.
func (d *metric) distance(x, y int, m match) int32 {
	qx, qy := m.node(x, y)
	if uint(qx) >= uint(d.looks.Rect.Max.X) || uint(qy) >= uint(d.looks.Rect.Max.Y) {
		return barred
	}
	c := uint(qy)/cell*uint(d.weights.Stride) + uint(qx)/cell
	weight := int(d.weights.Pix[c])
	if weight == 0 {
		return barred
	}
	p, q := &d.targets.Pix[y*d.targets.Stride+x], &d.looks.Pix[qy*d.looks.Stride+qx]
	sum := lumaWeight*gap(p.y, q.y) + d.chroma*(gap(p.i, q.i)+gap(p.q, q.q))>>4 // Eq. 2
	sum += d.texture * p.texture.distance(d.textures.Pix[c].turned(-int(m.turn()))) >> 8
	slant := signed(m.turn() - d.alignment(p.angle, q.angle))
	return int32((sum + slantWeight*(slant^slant>>63-slant>>63)) * weight >> 4)
}
