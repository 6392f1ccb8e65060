// Package bmp decodes the Windows and OS/2 bitmaps, most of which golang.org/x/image/bmp refuses.
package bmp

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"
	"math/bits"
	"slices"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/jpeg"
)

type decoder struct {
	fileheader.Bitmap
	palette [256][4]uint8
	out     *image.NRGBA
}

// Decode decodes a file whose size has been checked.
func Decode(file []byte) (image.Image, error) {
	d := decoder{Bitmap: fileheader.ReadBitmap(file)}
	if d.Pixels > len(file) || d.Palette > d.Pixels {
		return nil, errors.New("its pixels are not where its header says")
	}
	data := file[d.Pixels:]
	switch d.Compression {
	case fileheader.BMPHoldsJPEG, fileheader.BMPHoldsPNG:
		return d.decodeInner(data)
	case fileheader.BMPHuffman:
		return nil, fileheader.Unsupported("an OS/2 bitmap with fax compression")
	case fileheader.BMPPlain, fileheader.BMPFields, fileheader.BMPAlphaFields, fileheader.BMPRuns4, fileheader.BMPRuns8, fileheader.BMPRuns24:
	default:
		return nil, fileheader.Unsupported(fmt.Sprint("a BMP with compression number ", d.Compression))
	}
	if !slices.Contains([]int{1, 2, 4, 8, 16, 24, 32}, d.Depth) {
		return nil, fileheader.Unsupported(fmt.Sprintf("a BMP of %d bits a pixel", d.Depth))
	}
	for i := range d.palette {
		d.palette[i][3] = 0xff
		if at := d.Palette + i*d.EntryLength; at+3 <= d.Pixels {
			d.palette[i] = fromBGR(file[at:])
		}
	}
	d.out = image.NewNRGBA(image.Rect(0, 0, d.Width, d.Height))
	if d.Compression == fileheader.BMPRuns4 || d.Compression == fileheader.BMPRuns8 || d.Compression == fileheader.BMPRuns24 {
		return d.out, d.readRuns(data)
	}
	return d.out, d.readRows(data)
}

// decodeInner reads the JPEG or PNG that a bitmap for a printer may hold.
func (d *decoder) decodeInner(data []byte) (image.Image, error) {
	inner, err := fileheader.Read(bytes.NewReader(data), int64(len(data)))
	switch {
	case err != nil || inner.Width != d.Width || inner.Height != d.Height:
		return nil, errors.New("it does not hold the picture that its header describes")
	case inner.Format == fileheader.JPEG:
		return jpeg.Decode(data)
	}
	return png.Decode(bytes.NewReader(data))
}

func fromBGR(p []byte) [4]uint8 { return [4]uint8{p[2], p[1], p[0], 0xff} }

// set takes rows in the file's order. A run may reach past the picture.
func (d *decoder) set(x, row int, pixel [4]uint8) {
	if x >= d.Width || row >= d.Height {
		return
	}
	if !d.TopDown {
		row = d.Height - 1 - row
	}
	*(*[4]uint8)(d.out.Pix[row*d.out.Stride+4*x:]) = pixel
}

// pixel returns the i-th of some packed pixels.
func (d *decoder) pixel(packed []byte, i int) (pixel [4]uint8) {
	at := i * d.Depth
	if d.Depth <= 8 {
		return d.palette[packed[at/8]<<(at%8)>>(8-d.Depth)]
	}
	if d.Depth == 24 {
		return fromBGR(packed[at/8:])
	}
	var word uint32
	for n, b := range packed[at/8:][:d.Depth/8] {
		word |= uint32(b) << (8 * n)
	}
	for c, mask := range d.Masks {
		if shift := bits.TrailingZeros32(mask); mask != 0 {
			most := uint64(mask >> shift)
			pixel[c] = uint8((uint64(word&mask>>shift)*0xff + most/2) / most)
		}
	}
	return pixel
}

func (d *decoder) readRows(data []byte) error {
	if len(data) < d.RowLength()*d.Height {
		return io.ErrUnexpectedEOF
	}
	var anyAlpha uint8
	for row := range d.Height {
		packed := data[row*d.RowLength():]
		for x := range d.Width {
			pixel := d.pixel(packed, x)
			anyAlpha |= pixel[3]
			d.set(x, row, pixel)
		}
	}
	// Many programs leave the fourth byte at zero, and mean an opaque picture.
	for i := 3; anyAlpha == 0 && i < len(d.out.Pix); i += 4 {
		d.out.Pix[i] = 0xff
	}
	return nil
}

// readRuns undoes run-length coding. What it skips has the palette's first colour.
func (d *decoder) readRuns(data []byte) error {
	const endOfRow, endOfPicture, jump = 0, 1, 2
	for i := 0; i < len(d.out.Pix); i += 4 {
		copy(d.out.Pix[i:], d.palette[0][:])
	}
	if want := map[int]int{fileheader.BMPRuns4: 4, fileheader.BMPRuns8: 8, fileheader.BMPRuns24: 24}[d.Compression]; d.Depth != want {
		return errors.New("its compression does not suit its depth")
	}
	for x, row := 0, 0; row < d.Height && (row < d.Height-1 || x < d.Width); {
		if len(data) < 2 {
			return io.ErrUnexpectedEOF
		}
		count, code, length := int(data[0]), int(data[1]), 2
		switch {
		case count > 0:
			length = 1 + (d.Depth+7)/8
		case code == jump:
			length = 4
		case code > jump:
			length = 2 + (code*d.Depth+15)/16*2
		}
		if len(data) < length {
			return io.ErrUnexpectedEOF
		}
		switch {
		case count > 0: // At 4 bits, two colours take turns.
			for i := range count {
				d.set(x+i, row, d.pixel(data[1:], i%max(1, 8/d.Depth)))
			}
			x += count
		case code == endOfRow:
			x, row = 0, row+1
		case code == endOfPicture:
			return nil
		case code == jump:
			x, row = x+int(data[2]), row+int(data[3])
		default:
			for i := range code {
				d.set(x+i, row, d.pixel(data[2:], i))
			}
			x += code
		}
		data = data[length:]
	}
	return nil
}
