package steer

import (
	"image"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
)

// Stride is that of the usual cells, which are the ones that are measured.
const Stride = 4

// Offsets returns where each cell's patch starts in a picture, row by row.
func Offsets(p *image.NRGBA, cells image.Rectangle) []int32 {
	all := make([]int32, 0, cells.Dx()*cells.Dy())
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		first := p.PixOffset((cells.Min.X-1)*Stride, (y-1)*Stride)
		for x := range cells.Dx() {
			all = append(all, int32(first+4*Stride*x))
		}
	}
	return all
}

// Contrast returns the squared difference between two pictures in each cell's patch.
func Contrast(a, b *image.NRGBA, cells image.Rectangle) []int32 {
	inA, inB := Offsets(a, cells), Offsets(b, cells)
	pairs := make([]kernel.Pair, len(inA))
	for i := range pairs {
		pairs[i] = kernel.Pair{A: inA[i], B: inB[i]}
	}
	kernel.Distances(inA, raster.Rows(a), raster.Rows(b), pairs, synth.Usual.Size())
	return inA
}

// Roughness returns the squared gradient within each cell's patch, at its offset. To halve the work, it is
// taken along either diagonal in turn.
func Roughness(p *image.NRGBA, corners []int32, cells image.Rectangle) []int32 {
	pairs := make([]kernel.Pair, len(corners))
	for y, i := cells.Min.Y, 0; y < cells.Max.Y; y++ {
		for x := cells.Min.X; x < cells.Max.X; x, i = x+1, i+1 {
			right := int32(x+y) & 1 * 4
			pairs[i] = kernel.Pair{A: corners[i] + right, B: corners[i] + int32(p.Stride) + 4 - right}
		}
	}
	change := make([]int32, len(pairs))
	kernel.Distances(change, raster.Rows(p), raster.Rows(p), pairs, synth.Usual.Size())
	return change
}
