package insert

import (
	"cmp"
	"image"
	"math"
	"math/bits"
	"slices"
	"sync"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
)

// A texture is the vector V of Eq. 5: a word for each of two scales, which holds the mean and the
// deviation of the Gabor magnitudes at each of four orientations, as bytes of at most maxLevel.
type texture struct{ fine, coarse uint64 }

const (
	orientations = 4
	maxLevel     = 127
	gaborSide    = 5
	// window is the side, in cells, over which magnitudes are gathered.
	window = 16 / cell
)

// gabor holds each orientation's taps for a wave four pixels long, with the even filter in the low
// half of a word and the odd one in the high half. The envelope sums to 1<<12.
var gabor = sync.OnceValue(func() (taps *[gaborSide * gaborSide][orientations]int64) {
	taps = new([gaborSide * gaborSide][orientations]int64)
	envelope := [gaborSide]float64{6, 16, 20, 16, 6}
	for o := range orientations {
		sin, cos := exact.Sincos(float64(o) * math.Pi / orientations)
		var waves [len(taps)]struct{ weight, odd, even float64 }
		var mean float64
		for k := range waves {
			x, y, w := k%gaborSide, k/gaborSide, &waves[k]
			w.odd, w.even = exact.Sincos((float64(float64(x-2)*cos) + float64(float64(y-2)*sin)) * math.Pi / 2)
			w.weight = envelope[x] * envelope[y]
			mean += float64(w.weight * w.even / (1 << 12))
		}
		for k, w := range waves {
			tap := int64(math.Round(w.weight*(w.even-mean))) + int64(math.Round(w.weight*w.odd))<<32
			taps[k][o] += tap
			taps[len(taps)/2][o] -= tap // Even after rounding, a flat area gives no response.
		}
	}
	return taps
})

func textures(yiq *image.NRGBA) raster.Plane[texture] {
	cells := image.Rectangle{Max: yiq.Rect.Max.Add(image.Pt(cell-1, cell-1)).Div(cell)}
	all := raster.NewPlane[texture](cells)
	fine, coarse := magnitudes(yiq, cells, cell), magnitudes(raster.Resize(yiq, raster.Times(yiq.Rect.Size(), 0.5)), cells, cell/2)
	for y := range cells.Max.Y {
		row := all.Row(y)
		for x := range row {
			i := fine.Offset(x, y)
			row[x] = texture{moments(fine.Pix[i:], fine.Stride), moments(coarse.Pix[i:], coarse.Stride)}
		}
	}
	return all
}

// A response has a 16-bit lane for each orientation: its magnitude, and that squared over 4.
type response struct{ sizes, squares uint64 }

// magnitudes filters once a cell. The result starts half a window before the picture.
func magnitudes(yiq *image.NRGBA, cells image.Rectangle, step int) raster.Plane[response] {
	out := raster.NewPlane[response](image.Rectangle{Max: cells.Max.Add(image.Pt(window, window))})
	corner := image.Pt(1, 1).Mul(-step*(window/2-1) - gaborSide/2)
	padded := raster.Pad(yiq, image.Rectangle{corner, corner.Add(out.Rect.Max.Mul(step)).Add(image.Pt(gaborSide, gaborSide))})
	taps := gabor()
	for i := range out.Pix {
		block := padded.Pix[i/out.Stride*step*padded.Stride+i%out.Stride*step*4:]
		var a, b, c, d int64
		for k := range taps {
			level, tap := int64(block[k/gaborSide*padded.Stride+k%gaborSide*4]), &taps[k]
			a, b, c, d = a+level*tap[0], b+level*tap[1], c+level*tap[2], d+level*tap[3]
		}
		for o, sum := range [...]int64{a, b, c, d} {
			even, odd := int64(int32(sum)), sum>>32
			size := min(maxLevel, uint64(math.Sqrt(float64(even*even+odd*odd)))>>10)
			out.Pix[i].sizes |= size << (16 * o)
			out.Pix[i].squares |= size * size / 4 << (16 * o)
		}
	}
	return out
}

func moments(responses []response, stride int) (word uint64) {
	const n = window * window
	var sizes, squares uint64
	for y := range window {
		r := (*[window]response)(responses[y*stride:])
		sizes += r[0].sizes + r[1].sizes + r[2].sizes + r[3].sizes
		squares += r[0].squares + r[1].squares + r[2].squares + r[3].squares
	}
	for lane := 0; lane < 64; lane += 16 {
		sum := int(uint16(sizes >> lane))
		deviation := math.Sqrt(float64(max(0, 4*n*int(uint16(squares>>lane))-sum*sum))) / n
		word |= (uint64(sum/n) | uint64(deviation)<<8) << lane
	}
	return word
}

const (
	eachByte = 0x0101010101010101
	topBits  = 0x80 * eachByte
)

// gaps returns the absolute differences of two words' bytes.
func gaps(a, b uint64) uint64 {
	d := (a | topBits) - b
	less := ^d & topBits >> 7
	return (d ^ topBits) ^ (less * 0xFF) + less
}

// turned returns the texture with its orientations moved on by an angle, to the nearest 45°.
func (t texture) turned(angle int) texture {
	shift := 16 * ((angle + halfTurn/8) >> 5)
	return texture{bits.RotateLeft64(t.fine, shift), bits.RotateLeft64(t.coarse, shift)}
}

// distance is T of Eq. 6, as a sum of absolute differences.
func (t texture) distance(to texture) int {
	const low = 0x00FF00FF00FF00FF
	sum := gaps(t.fine, to.fine) + gaps(t.coarse, to.coarse)
	return int((sum&low + sum>>8&low) * 0x0001000100010001 >> 48)
}

// typical returns the median texture, as it would be where strokes lie level.
func (f features) typical() texture {
	const samples = 2000
	var fine, coarse []uint64
	for i := 0; i < len(f.textures.Pix); i += 1 + len(f.textures.Pix)/samples {
		angle := f.looks.At(i%f.textures.Stride*cell, i/f.textures.Stride*cell).angle
		level := f.textures.Pix[i].turned(-signed(angle))
		fine, coarse = append(fine, level.fine), append(coarse, level.coarse)
	}
	return texture{medianBytes(fine), medianBytes(coarse)}
}

func medianBytes(words []uint64) (median uint64) {
	for mask := uint64(0xFF); mask != 0; mask <<= 8 {
		slices.SortFunc(words, func(a, b uint64) int { return cmp.Compare(a&mask, b&mask) })
		median |= words[len(words)/2] & mask
	}
	return median
}

// atLeast returns the greater of each byte of two textures.
func (t texture) atLeast(floor texture) texture {
	greater := func(a, b uint64) uint64 { return (a + b + gaps(a, b)) >> 1 }
	return texture{greater(t.fine, floor.fine), greater(t.coarse, floor.coarse)}
}
