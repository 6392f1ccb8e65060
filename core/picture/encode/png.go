package encode

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"hash/adler32"
	"hash/crc32"
	"image"
	"io"
	"slices"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/recipe"
)

// PNG writes a whole picture, with an alpha channel only if it needs one. Unless r is nil, the file
// carries that recipe as with [NewPNG].
func PNG(w io.Writer, m *image.NRGBA, r *recipe.Recipe) error {
	return NewPNG(w, m.Rect.Size(), m.Opaque(), r).whole(m)
}

// NewPNG starts a PNG file. An opaque one is written without its alpha channel. Unless r is nil, the
// file carries that recipe, without the pictures' names and addresses: it may be posted to strangers.
func NewPNG(w io.Writer, size image.Point, opaque bool, r *recipe.Recipe) *Writer {
	f := &pngFormat{size: size, channels: 4, sum: 1}
	if opaque {
		f.channels = 3
	}
	if r != nil {
		var err error
		if f.recipe, err = json.Marshal(anonymous(*r)); err != nil {
			return &Writer{err: fmt.Errorf("the recipe can't be saved: %w", err)}
		}
	}
	return newWriter(w, size, f)
}

func anonymous(r recipe.Recipe) recipe.Recipe {
	r.Version, r.Pictures = recipe.Version, slices.Clone(r.Pictures)
	for i, p := range r.Pictures {
		r.Pictures[i] = recipe.Picture{Role: p.Role, Gallery: p.Gallery, Weight: p.Weight}
	}
	return r
}

// A pngFormat deflates each strip alone. Ended on a byte boundary, the strips join into one stream.
type pngFormat struct {
	size     image.Point
	channels int
	recipe   []byte
	sum      uint32 // Adler-32 of the strips so far
}

func (f *pngFormat) compress(s *strip) {
	length := 1 + f.channels*f.size.X
	filtered, above := make([]uint8, length*s.pixels.Rect.Dy()), s.above
	for y := range s.pixels.Rect.Dy() {
		row := s.pixels.Pix[y*s.pixels.Stride:][:len(above)]
		average(filtered[y*length:][:length], row, above, f.channels)
		above = row
	}
	s.sum = adler32.Checksum(filtered)

	coded := bytes.NewBuffer(make([]byte, 0, len(filtered)*3/4))
	deflate, _ := flate.NewWriter(coded, effortFor(filtered)) // fails only for an unknown level
	_, s.err = deflate.Write(filtered)
	if s.pixels.Rect.Max.Y == f.size.Y {
		s.err = errors.Join(s.err, deflate.Close())
	} else {
		s.err = errors.Join(s.err, deflate.Flush())
	}
	s.coded = coded.Bytes()
}

// average applies PNG's filter 3, which suits brushwork about as well as
// Paeth's does and can work on a whole pixel at once.
func average(dst, row, above []uint8, channels int) {
	const filterAverage, high = 3, 0x80808080
	dst[0] = filterAverage
	var left uint32
	for x := range len(row) / 4 {
		pixel, up := binary.LittleEndian.Uint32(row[4*x:]), binary.LittleEndian.Uint32(above[4*x:])
		mean := left&up + (left^up)>>1&^high
		rest := (pixel | high) - mean&^high ^ (pixel^^mean)&high // each byte on its own, modulo 256
		out := dst[1+x*channels:]
		if len(out) >= 4 {
			binary.LittleEndian.PutUint32(out, rest) // with 3 channels the next pixel covers the alpha
		} else {
			out[0], out[1], out[2] = uint8(rest), uint8(rest>>8), uint8(rest>>16)
		}
		left = pixel
	}
}

// effortFor looks for repeats only where there are flat areas. In brushwork the
// search finds none, and takes most of the time.
func effortFor(filtered []uint8) int {
	const stride, flatShare = 61, 8
	flat := 0
	for i := 0; i+8 <= len(filtered); i += stride {
		if binary.LittleEndian.Uint64(filtered[i:]) == 0 {
			flat++
		}
	}
	if flat*flatShare > len(filtered)/stride {
		return flate.BestSpeed
	}
	return flate.HuffmanOnly
}

func (f *pngFormat) write(w io.Writer, s *strip) error {
	const zlibHeader = "\x78\x01"
	var out []byte
	if s.pixels.Rect.Min.Y == 0 {
		out = appendChunk(f.header(), "IDAT", []byte(zlibHeader))
	}
	out = appendChunk(out, "IDAT", s.coded)
	f.sum = joinAdler(f.sum, s.sum, (1+f.channels*f.size.X)*s.pixels.Rect.Dy())
	if s.pixels.Rect.Max.Y == f.size.Y {
		out = appendChunk(out, "IDAT", binary.BigEndian.AppendUint32(nil, f.sum))
		out = appendChunk(out, "IEND", nil)
	}
	_, err := w.Write(out)
	return err
}

func (f *pngFormat) header() []byte {
	const depth = 8
	colourType := [...]byte{3: 2, 4: 6}[f.channels]
	fields := binary.BigEndian.AppendUint32(nil, uint32(f.size.X))
	fields = binary.BigEndian.AppendUint32(fields, uint32(f.size.Y))
	out := appendChunk([]byte(fileheader.PNGSignature), "IHDR", append(fields, depth, colourType, 0, 0, 0))
	if f.recipe != nil {
		out = appendChunk(out, "iTXt", append([]byte(fileheader.RecipeLabel), f.recipe...))
	}
	return out
}

func appendChunk(out []byte, kind string, body []byte) []byte {
	out = binary.BigEndian.AppendUint32(out, uint32(len(body)))
	start := len(out)
	out = append(append(out, kind...), body...)
	return binary.BigEndian.AppendUint32(out, crc32.ChecksumIEEE(out[start:]))
}

// joinAdler gives the Adler-32 of two stretches of data from that of each, and the second's length.
func joinAdler(first, second uint32, length int) uint32 {
	const modulus = 65521
	carried := uint64(first&0xffff) + modulus - 1 // the first's byte sum, less the 1 that both start from
	low := (carried + uint64(second&0xffff)) % modulus
	high := (uint64(first>>16) + uint64(second>>16) + carried*uint64(length)) % modulus
	return uint32(high<<16 | low)
}
