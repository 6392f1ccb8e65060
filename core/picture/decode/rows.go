package decode

import (
	"image"
	"image/color"
	"runtime"
	"sync"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/canvas"
)

// A rowReader fills dst with row y of a picture, as unpremultiplied RGBA.
type rowReader func(dst []uint8, y int)

// rows makes a rowReader. Each goroutine makes its own, since it may keep buffers.
type rows func() rowReader

// shared wraps a rowReader that keeps no buffers.
func shared(read rowReader) rows { return func() rowReader { return read } }

// rowsOf reads a decoder's image, whose bounds start at the origin, with no change of colour space.
func rowsOf(stored image.Image, video *fileheader.Video) rows {
	switch m := stored.(type) {
	case *image.YCbCr:
		return videoRows(m, video)
	case *image.NYCbCrA:
		return withAlpha(videoRows(&m.YCbCr, video), m.A, m.AStride)
	case *image.NRGBA:
		return shared(func(dst []uint8, y int) { copy(dst, m.Pix[y*m.Stride:]) })
	case *image.RGBA:
		return shared(func(dst []uint8, y int) {
			copy(dst, m.Pix[y*m.Stride:])
			unpremultiply(dst)
		})
	case *image.Gray:
		return shared(func(dst []uint8, y int) {
			for x, grey := range m.Pix[y*m.Stride:][:len(dst)/4] {
				*(*[4]uint8)(dst[4*x:]) = [4]uint8{grey, grey, grey, 0xff}
			}
		})
	}
	return shared(func(dst []uint8, y int) {
		for x := range len(dst) / 4 {
			c := deepAt(stored, x, y)
			*(*[4]uint8)(dst[4*x:]) = [4]uint8{canvas.Narrow(c.R), canvas.Narrow(c.G), canvas.Narrow(c.B), canvas.Narrow(c.A)}
		}
	})
}

// deepAt reads any image's pixel at 16 bits, without allocating.
func deepAt(stored image.Image, x, y int) color.NRGBA64 {
	var c color.RGBA64
	switch m := stored.(type) {
	case *image.NRGBA64:
		return m.NRGBA64At(x, y)
	case image.RGBA64Image:
		c = m.RGBA64At(x, y)
	default:
		r, g, b, a := m.At(x, y).RGBA()
		c = color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: uint16(a)}
	}
	if c.A == 0 || c.A == 0xffff {
		return color.NRGBA64(c)
	}
	restore := func(v uint16) uint16 { return uint16(min(uint32(v)*0xffff/uint32(c.A), 0xffff)) }
	return color.NRGBA64{R: restore(c.R), G: restore(c.G), B: restore(c.B), A: c.A}
}

func unpremultiply(row []uint8) {
	for i := 3; i < len(row); i += 4 {
		if alpha := uint32(row[i]); alpha != 0 && alpha != 0xff {
			for c := i - 3; c < i; c++ {
				row[c] = uint8(min((uint32(row[c])*0xff+alpha/2)/alpha, 0xff))
			}
		}
	}
}

func withAlpha(colours rows, alpha []uint8, stride int) rows {
	return func() rowReader {
		read := colours()
		return func(dst []uint8, y int) {
			read(dst, y)
			for x, a := range alpha[y*stride:][:len(dst)/4] {
				dst[4*x+3] = a
			}
		}
	}
}

// crop reads a part of a picture of the given size.
func crop(source rows, size image.Point, part image.Rectangle) rows {
	if part.Size() == size {
		return source
	}
	return func() rowReader {
		read, row := source(), make([]uint8, 4*size.X)
		return func(dst []uint8, y int) {
			read(row, part.Min.Y+y)
			copy(dst, row[4*part.Min.X:])
		}
	}
}

// assemble gathers the rows of a stored picture of the given size, standing it
// upright by its EXIF orientation on the way, so that no second copy is made.
func assemble(source rows, size image.Point, orientation int) *image.NRGBA {
	bounds := image.Rectangle{Max: size}
	if orientation >= 5 {
		bounds.Max = image.Pt(size.Y, size.X)
	}
	upright := image.NewNRGBA(bounds)
	origin, perColumn, perRow := walk(upright, orientation)
	var group sync.WaitGroup
	for part, parts := 0, runtime.GOMAXPROCS(0); part < parts; part++ {
		group.Go(func() {
			read, row := source(), make([]uint8, 4*size.X)
			for y := size.Y * part / parts; y < size.Y*(part+1)/parts; y++ {
				at := origin + y*perRow
				if orientation <= 1 {
					read(upright.Pix[at:][:len(row)], y)
					continue
				}
				read(row, y)
				for x := range size.X {
					*(*[4]uint8)(upright.Pix[at+x*perColumn:]) = [4]uint8(row[4*x:])
				}
			}
		})
	}
	group.Wait()
	return upright
}

// walk gives the offset in an upright picture of the first stored pixel, and
// the steps to the next stored column and row.
func walk(upright *image.NRGBA, orientation int) (origin, perColumn, perRow int) {
	across, down := 4, upright.Stride
	if orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7 {
		origin, across = upright.Stride-4, -across
	}
	if orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8 {
		origin, down = origin+len(upright.Pix)-upright.Stride, -down
	}
	if orientation >= 5 {
		return origin, down, across
	}
	return origin, across, down
}
