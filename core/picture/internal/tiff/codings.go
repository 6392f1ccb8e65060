package tiff

// The compressions that no library undoes as TIFF uses them.

import (
	"bytes"
	"image"
	"image/color"
	"io"

	"github.com/ulikunitz/xz/lzma"
	"golang.org/x/image/ccitt"
	"golang.org/x/image/webp"
)

// unpackBits undoes PackBits (section 9), until it has a length.
func unpackBits(packed []byte, length int) (data []byte) {
	for len(packed) >= 2 && len(data) < length {
		switch n := int(int8(packed[0])); {
		case n >= 0:
			end := min(n+2, len(packed))
			data, packed = append(data, packed[1:end]...), packed[end:]
		case n == -128:
			packed = packed[1:]
		default:
			data, packed = append(data, bytes.Repeat(packed[1:2], 1-n)...), packed[2:]
		}
	}
	return data
}

// faxOptions makes white zero, as TIFF has it.
var faxOptions = &ccitt.Options{Invert: true}

// readFilledFax reads Group 3 rows whose end-of-line codes are padded to end with a byte. Package ccitt
// takes no padding, so it gets one row at a time.
func readFilledFax(packed []byte, width, length int) io.Reader {
	var rows bytes.Buffer
	startsRow := func(i int) bool { return packed[i] == 1 && packed[i-1]&15 == 0 }
	for i := 1; i < len(packed) && rows.Len() < length; i++ {
		if !startsRow(i) {
			continue
		}
		row := []byte{0, 0x10} // The code has 12 bits.
		for ; i+1 < len(packed) && !startsRow(i+1); i++ {
			row[len(row)-1] |= packed[i+1] >> 4
			row = append(row, packed[i+1]<<4)
		}
		if _, err := io.CopyN(&rows, ccitt.NewReader(bytes.NewReader(row), ccitt.MSB, ccitt.Group3, width, 1, faxOptions), int64(width+7)/8); err != nil {
			break
		}
	}
	return &rows
}

// readXZ reads an XZ stream of one block. libtiff puts a filter of differences before LZMA2, and package xz
// takes no chain of filters.
func readXZ(packed []byte, length int) (io.Reader, error) {
	const streamHeader, deltaFilter = 12, "\x03\x01"
	if len(packed) <= streamHeader || len(packed) < streamHeader+4*int(packed[streamHeader])+4 {
		return nil, errPacking
	}
	block := packed[streamHeader:][:4*int(packed[streamHeader])+4]
	r, err := lzma.Reader2Config{DictCap: min(max(length, lzma.MinDictCap), 64<<20)}.NewReader2(bytes.NewReader(packed[streamHeader+len(block):]))
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(r, int64(length)))
	if filter, ok := bytes.CutPrefix(block[2:], []byte(deltaFilter)); ok && len(filter) > 0 {
		for distance, i := 1+int(filter[0]), 1+int(filter[0]); i < len(data); i++ {
			data[i] += data[i-distance]
		}
	}
	return bytes.NewReader(data), err
}

// readWebP reads a strip or tile that is a WebP file, as RGB or RGBA.
func (d *decoder) readWebP(packed []byte) (io.Reader, error) {
	header, err := webp.DecodeConfig(bytes.NewReader(packed))
	if err != nil || header.Width != d.block.X || header.Height > d.block.Y || d.samples > 4 {
		return nil, errPacking
	}
	m, err := webp.Decode(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	var data bytes.Buffer
	for y := range header.Height {
		for x := range header.Width {
			pixel := webPAt(m, x, y)
			data.Write(pixel[:d.samples])
		}
	}
	return &data, nil
}

// webPAt widens a lossy picture's samples, which have video's range.
func webPAt(m image.Image, x, y int) [4]uint8 {
	stored := color.NYCbCrA{A: 0xff}
	switch c := m.At(x, y).(type) {
	case color.NRGBA:
		return [4]uint8{c.R, c.G, c.B, c.A}
	case color.NYCbCrA:
		stored = c
	case color.YCbCr:
		stored.YCbCr = c
	}
	widen := func(v uint8, zero, to, span int) uint8 { return uint8(min(max(to+(int(v)-zero)*0xff/span, 0), 0xff)) }
	r, g, b := color.YCbCrToRGB(widen(stored.Y, 16, 0, 219), widen(stored.Cb, 128, 128, 224), widen(stored.Cr, 128, 128, 224))
	return [4]uint8{r, g, b, stored.A}
}
