package tiff

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"math/bits"

	"github.com/klauspost/compress/zstd"
	"golang.org/x/image/ccitt"
	"golang.org/x/image/tiff/lzw"

	"impasto/core/internal/pixel/fileheader"
)

// The compressions that are read.
const (
	uncompressed = 1
	faxGroup3    = 3
	faxGroup4    = 4
	packedLZW    = 5
	packedJPEG   = 7
	deflate      = 8
	packBits     = 32773
	oldDeflate   = 32946
	packedXZ     = 34925
	zstandard    = 50000
	packedWebP   = 50001
)

var otherCompressions = map[int]string{
	2: "modified Huffman", 6: "old-style JPEG", 32909: "PixarLog", 34661: "JBIG", 34676: "LogLuv", 34677: "LogLuv",
	34712: "JPEG 2000", 34887: "LERC", 50002: "JPEG XL", 52546: "JPEG XL",
}

var errPacking = errors.New("its compressed data is broken")

// unpack returns the first length bytes of a strip or tile.
func (d *decoder) unpack(packed []byte, rows, length int) ([]byte, error) {
	const lowBitFirst = 2
	if d.Number(tagFillOrder, 0, 1) == lowBitFirst {
		packed = bytes.Clone(packed)
		for i, b := range packed {
			packed[i] = bits.Reverse8(b)
		}
	}
	r, err := d.decompressor(packed, rows, length)
	if err != nil {
		return nil, err
	}
	if closer, ok := r.(io.Closer); ok {
		defer closer.Close()
	}
	// The buffer grows with what comes, so a false header costs no memory.
	data := bytes.NewBuffer(make([]byte, 0, min(length, 16*len(packed))+bytes.MinRead))
	if n, _ := io.CopyN(data, r, int64(length)); n < int64(length) {
		return nil, errPacking
	}
	return data.Bytes(), nil
}

func (d *decoder) decompressor(packed []byte, rows, length int) (r io.Reader, err error) {
	const twoDimensional, filled, largestWindow = 1, 4, 128 << 20
	source := bytes.NewReader(packed)
	switch d.compression {
	case 0, uncompressed:
		r = source
	case packBits:
		r = bytes.NewReader(unpackBits(packed, length))
	case packedLZW:
		r = lzw.NewReader(source, lzw.MSB, 8)
	case deflate, oldDeflate:
		r, err = zlib.NewReader(source)
	case packedXZ:
		r, err = readXZ(packed, length)
	case zstandard:
		var z *zstd.Decoder
		if z, err = zstd.NewReader(source, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(largestWindow)); err == nil {
			r = z.IOReadCloser()
		}
	case packedWebP:
		r, err = d.readWebP(packed)
	case faxGroup3:
		if d.Number(tagFaxOptions, 0, 0)&twoDimensional != 0 {
			return nil, fileheader.Unsupported("a TIFF with two-dimensional Group 3 fax compression")
		}
		if r = ccitt.NewReader(source, ccitt.MSB, ccitt.Group3, d.block.X, rows, faxOptions); d.Number(tagFaxOptions, 0, 0)&filled != 0 {
			r = readFilledFax(packed, d.block.X, length)
		}
	case faxGroup4:
		r = ccitt.NewReader(source, ccitt.MSB, ccitt.Group4, d.block.X, rows, faxOptions)
	default:
		name := cmp.Or(otherCompressions[d.compression], fmt.Sprintf("an unknown (%d)", d.compression))
		return nil, fileheader.Unsupported("a TIFF with " + name + " compression")
	}
	if err != nil {
		return nil, errPacking
	}
	return r, nil
}
