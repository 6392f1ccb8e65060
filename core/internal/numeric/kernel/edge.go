package kernel

import "image"

// An Edge is a gradient: its squared length above two bits that give its direction, in eighths of a turn.
type Edge int32

type sobelArgs struct {
	out     []Edge
	pixels  Rows
	vectors int
	least   int
}

// Sobel sets out[x] to the gradient of the first channel in the 3×3 pixels from x on, or to 0 where
// its squared length is less than least.
func Sobel(out []Edge, pixels Rows, least int) {
	done := 0
	if vectors && pixels.holds(0, image.Pt(len(out)+2, 3)) {
		done = len(out) &^ (vectorPixels - 1)
	}
	if done > 0 {
		sobel(&sobelArgs{out, pixels, done / vectorPixels, least})
	}
	sobelPortable(out, pixels, least, done)
}

func sobelPortable(out []Edge, pixels Rows, least, from int) {
	for x := from; x < len(out); x++ {
		at := func(dx, y int) int { return int(pixels.Pix[y*pixels.Stride+4*(x+dx)]) }
		falling, rising := at(2, 2)-at(0, 0), at(2, 0)-at(0, 2)
		gx, gy := falling+rising+2*(at(2, 1)-at(0, 1)), falling-rising+2*(at(1, 2)-at(1, 0))
		direction := 1
		switch {
		case 6*gy*gy < gx*gx: // tan² 22.5° is about 1/6
			direction = 0
		case 6*gx*gx < gy*gy:
			direction = 2
		case gx*gy < 0:
			direction = 3
		}
		if out[x] = Edge((gx*gx+gy*gy)<<2 | direction); gx*gx+gy*gy < least {
			out[x] = 0
		}
	}
}

// What [Ridges] makes of a pixel.
const (
	NoRidge = iota
	WeakRidge
	StrongRidge
)

type ridgesArgs struct {
	out     []byte
	rows    [3][]Edge
	vectors int
	strong  int
}

// Ridges is Canny's non-maximum suppression: it sets out[x] for the gradient at x+1 in the middle one of
// three rows. A ridge is strong from a squared length on.
func Ridges(out []byte, rows [3][]Edge, strong int) {
	done := 0
	if vectors && min(len(rows[0]), len(rows[1]), len(rows[2])) >= len(out)+2 {
		done = len(out) &^ (vectorPixels - 1)
	}
	if done > 0 {
		ridges(&ridgesArgs{out, rows, done / vectorPixels, strong})
	}
	ridgesPortable(out, rows, strong, done)
}

func ridgesPortable(out []byte, rows [3][]Edge, strong, from int) {
	for x := from; x < len(out); x++ {
		g := rows[1][x+1]
		way := [...]image.Point{{1, 0}, {1, 1}, {0, 1}, {-1, 1}}[g&3]
		switch before, after := rows[1-way.Y][x+1-way.X], rows[1+way.Y][x+1+way.X]; {
		case g>>2 <= before>>2 || g>>2 < after>>2:
			out[x] = NoRidge
		case int(g>>2) < strong:
			out[x] = WeakRidge
		default:
			out[x] = StrongRidge
		}
	}
}
