package tiff

import (
	"fmt"
	"image"
	"math"
	"slices"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/canvas"
)

// The kinds of extra sample.
const (
	premultipliedAlpha = 1
	straightAlpha      = 2
)

// The formats of a sample, beside unsigned.
const (
	signed = 2
	float  = 3
)

// A picture collects the strips or tiles.
type picture struct {
	*canvas.Canvas
	model
	// level scales a sample's bits to 16.
	level func(bits uint64) uint16
	// alpha is the kind of the sample after the colours, or 0.
	alpha    int
	isInks   bool
	inkAlpha []uint8
}

func (d *decoder) newPicture() (p *picture, err error) {
	p = &picture{isInks: d.photometric == inks}
	if p.level, err = d.scale(); err != nil {
		return nil, err
	}
	if p.model, err = d.model(); err != nil {
		return nil, err
	}
	if d.samples < p.channels {
		return nil, fileheader.Unsupported(fmt.Sprintf("a TIFF with only %d of its %d colour channels", d.samples, p.channels))
	}
	if kind := d.Number(tagExtraSamples, 0, straightAlpha); d.samples > p.channels && kind <= straightAlpha {
		p.alpha = kind
	}
	if p.isInks && p.alpha != 0 {
		p.inkAlpha = make([]uint8, d.size.X*d.size.Y)
	}
	p.Canvas = canvas.New(d.size, d.depth > 8 && !p.isInks)
	return p, nil
}

// scale takes floats to run from 0 to 1, and whole numbers over all their range.
func (d *decoder) scale() (func(uint64) uint16, error) {
	depth, format := d.depth, d.Number(tagSampleFormat, 0, 1)
	switch {
	case d.compression == packedJPEG:
		depth = 8
	case format == float && depth == 64:
		return func(bits uint64) uint16 { return canvas.Quantise(math.Float64frombits(bits)) }, nil
	case format == float && slices.Contains([]int{16, 24, 32}, depth):
		fraction := map[int]int{16: 10, 24: 16, 32: 23}[depth]
		bias := 1<<(depth-2-fraction) - 1
		return func(bits uint64) uint16 {
			if bits>>(depth-1) != 0 {
				return 0
			}
			return canvas.Quantise(math.Ldexp(float64(bits&(1<<fraction-1)|1<<fraction), int(bits>>fraction)-bias-fraction))
		}, nil
	case format == float || format > 4 || depth < 1 || depth > 64:
		return nil, fileheader.Unsupported(fmt.Sprintf("a TIFF with samples of %d bits in format %d", depth, format))
	}
	var sign uint64
	if format == signed {
		sign = 1 << (depth - 1)
	}
	switch most := uint64(1)<<min(depth, 16) - 1; depth {
	case 8:
		return func(bits uint64) uint16 { return 257 * uint16(bits^sign) }, nil
	default:
		return func(bits uint64) uint16 { return uint16(((bits^sign)>>max(depth-16, 0)*0xffff + most/2) / most) }, nil
	}
}

func (p *picture) paste(planes []*plane, place image.Rectangle) {
	rows := make([][]uint64, len(planes))
	for y := range place.Dy() {
		for i, plane := range planes {
			rows[i] = plane.row(rows[i][:0], y, place.Dx())
		}
		for x := range place.Dx() {
			var pixel [maxSamples]uint16
			for i, plane := range planes {
				for n, bits := range rows[i][x*plane.samples:][:plane.samples] {
					pixel[i+n] = p.level(bits)
				}
			}
			p.set(place.Min.X+x, place.Min.Y+y, [4]uint16(pixel[:]), pixel[p.channels])
		}
	}
}

func (p *picture) set(x, y int, colour [4]uint16, alpha uint16) {
	if p.alpha == 0 {
		alpha = 0xffff
	}
	if !p.isInks {
		rgb := p.toRGB([3]uint16(colour[:]))
		p.Set(x, y, rgb[0], rgb[1], rgb[2], alpha)
		return
	}
	for c := 0; p.alpha == premultipliedAlpha && alpha > 0 && c < len(colour); c++ {
		colour[c] = uint16(min(uint32(colour[c])*0xffff/uint32(alpha), 0xffff))
	}
	if p.Set(x, y, colour[:]...); p.inkAlpha != nil {
		p.inkAlpha[y*p.Size().X+x] = canvas.Narrow(alpha)
	}
}

func (p *picture) image() image.Image {
	if p.isInks {
		return &image.CMYK{Pix: p.Pix, Stride: 4 * p.Size().X, Rect: image.Rectangle{Max: p.Size()}}
	}
	return p.Image(p.alpha == premultipliedAlpha)
}
