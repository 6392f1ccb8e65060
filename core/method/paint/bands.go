package paint

import (
	"bytes"
	"image"

	"impasto/core/internal/kernel"
	"impasto/core/internal/raster"
)

// bandReach is how far in pixels a picture must extend past the area in which its bands are wanted.
const bandReach = 6

// bands are a picture and two ever softer copies. Their differences are its fine and its middle
// frequencies.
type bands struct{ sharp, soft, broad *image.NRGBA }

func (b *scratch) bands(p *image.NRGBA) bands {
	soft := b.smooth(p, 1)
	return bands{p, soft, b.smooth(soft, 2)}
}

// smooth blurs with a binomial filter whose taps lie some pixels apart. The result is smaller by
// twice that on every side.
func (b *scratch) smooth(p *image.NRGBA, spacing int) *image.NRGBA {
	out := b.picture(p.Rect.Inset(2 * spacing))
	mark := b.used
	across := b.picture(image.Rect(0, 0, out.Rect.Dx(), p.Rect.Dy()))
	kernel.Smooth(raster.Rows(across), raster.Rows(p), across.Rect.Size(), 4*spacing)
	kernel.Smooth(raster.Rows(out), raster.Rows(across), out.Rect.Size(), across.Stride*spacing)
	b.used = mark
	return out
}

// padded copies an area of a picture to the scratch; beyond the picture its edge repeats.
func (b *scratch) padded(p *image.NRGBA, area image.Rectangle) *image.NRGBA {
	out := b.picture(area)
	raster.Copy(out, p)
	raster.Extend(out, p.Rect.Intersect(area))
	return out
}

// mix adds gain·(plus − minus) to all of dst, with the gain in one channel of a picture.
func mix(dst, plus, minus, gains *image.NRGBA, channel int) {
	at := dst.Rect.Min
	kernel.Mix(raster.Rows(dst), raster.RowsFrom(plus, at), raster.RowsFrom(minus, at), raster.RowsFrom(gains, at), channel, dst.Rect.Size())
}

// evenGain returns a picture with one gain everywhere, for mix.
func evenGain(gain float64, area image.Rectangle) *image.NRGBA {
	return &image.NRGBA{Pix: bytes.Repeat([]byte{byte(gainOf(gain))}, 4*area.Dx()), Rect: area}
}

// gainOf returns a gain as a channel holds it.
func gainOf(gain float64) uint32 {
	return uint32(max(0, min(255, int(float64(gain*kernel.UnitGain)+0.5))))
}

// spread turns one pixel for each cell into a picture that passes evenly between the cells' centres.
// Beyond the outermost it stays as it is there. There must be two rows of cells or more.
func (b *scratch) spread(values []uint32, cells, area image.Rectangle) *image.NRGBA {
	// Each row of cells becomes a row of steps, which a blur as wide as one makes into ramps.
	steps := b.picture(image.Rect(area.Min.X-stride/2, cells.Min.Y, area.Max.X+stride/2, cells.Max.Y))
	columns := make([]int, steps.Rect.Dx())
	for x := range columns {
		columns[x] = max(0, min(cells.Dx()-1, (steps.Rect.Min.X+x+stride/2)>>2-cells.Min.X))
	}
	for y := range cells.Dy() {
		from, to := values[y*cells.Dx():], raster.Words(steps, cells.Min.Y+y)[:len(columns)]
		for x, column := range columns {
			to[x] = from[column]
		}
	}
	ramps, out := b.picture(image.Rect(area.Min.X, cells.Min.Y, area.Max.X, cells.Max.Y)), b.picture(area)
	kernel.Smooth(raster.Rows(ramps), raster.Rows(steps), ramps.Rect.Size(), 4)
	var weights [2]int16
	for y := area.Min.Y; y < area.Max.Y; y++ {
		eighths := max(0, min(8*(cells.Dy()-1), 2*y+1-8*cells.Min.Y))
		above := min(eighths/8, cells.Dy()-2)
		weights[1] = int16((eighths - 8*above) * kernel.One / 8)
		weights[0] = kernel.One - weights[1]
		kernel.Filter(kernel.Rows{Pix: raster.Row(out, y)}, kernel.Rows{Pix: ramps.Pix[above*ramps.Stride:]}, image.Pt(area.Dx(), 1), ramps.Stride, weights[:])
	}
	return out
}

// offsets returns where each cell's patch starts in a picture, row by row.
func offsets(p *image.NRGBA, cells image.Rectangle) []int32 {
	all := make([]int32, 0, cells.Dx()*cells.Dy())
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		first := p.PixOffset((cells.Min.X-1)*stride, (y-1)*stride)
		for x := range cells.Dx() {
			all = append(all, int32(first+4*stride*x))
		}
	}
	return all
}

// contrast returns the squared difference between two pictures in each cell's patch.
func contrast(a, b *image.NRGBA, cells image.Rectangle) []int32 {
	inA, inB := offsets(a, cells), offsets(b, cells)
	pairs := make([]kernel.Pair, len(inA))
	for i := range pairs {
		pairs[i] = kernel.Pair{A: inA[i], B: inB[i]}
	}
	kernel.Distances(inA, raster.Rows(a), raster.Rows(b), pairs, patchSize)
	return inA
}

// roughness returns the squared gradient within each cell's patch, at its offset. To halve the work, it is
// taken along either diagonal in turn.
func roughness(p *image.NRGBA, corners []int32, cells image.Rectangle) []int32 {
	pairs := make([]kernel.Pair, len(corners))
	for y, i := cells.Min.Y, 0; y < cells.Max.Y; y++ {
		for x := cells.Min.X; x < cells.Max.X; x, i = x+1, i+1 {
			right := int32(x+y) & 1 * 4
			pairs[i] = kernel.Pair{A: corners[i] + right, B: corners[i] + int32(p.Stride) + 4 - right}
		}
	}
	change := make([]int32, len(pairs))
	kernel.Distances(change, raster.Rows(p), raster.Rows(p), pairs, patchSize)
	return change
}
