// Package tiff decodes the first picture of a TIFF or BigTIFF file. golang.org/x/image/tiff refuses inks,
// YCbCr, JPEG, separate planes and most depths, so only its decompressors are used.
package tiff

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"io"

	"impasto/core/internal/pixel/fileheader"
)

// The tags (TIFF 6.0, appendix A, and its technical notes).
const (
	tagDepth         = 258
	tagCompression   = 259
	tagPhotometric   = 262
	tagFillOrder     = 266
	tagStripOffsets  = 273
	tagSamples       = 277
	tagRowsPerStrip  = 278
	tagStripLengths  = 279
	tagPlanar        = 284
	tagFaxOptions    = 292
	tagPredictor     = 317
	tagPalette       = 320
	tagTileWidth     = 322
	tagTileHeight    = 323
	tagTileOffsets   = 324
	tagTileLengths   = 325
	tagExtraSamples  = 338
	tagSampleFormat  = 339
	tagJPEGTables    = 347
	tagLumaWeights   = 529
	tagSubsampling   = 530
	tagBlackAndWhite = 532
)

const (
	// maxSamples is how many channels a pixel may have. Those after the colours and alpha are ignored.
	maxSamples = 16
	// maxPadding is how far a tile may reach past the picture.
	maxPadding = 2048
)

var errLayout = errors.New("its strips or tiles don't suit its size")

type decoder struct {
	fileheader.Directory
	file []byte
	size image.Point
	// block is the size of a strip or tile, and offsets and lengths are the tags that list them.
	block            image.Point
	offsets, lengths int
	// A pixel has a number of samples of a depth. They are spread over the planes: one, or one each.
	samples, depth, planes int
	compression            int
	photometric            int
}

// Decode decodes a file whose size has been checked. Alpha is nil unless the image is CMYK, which has no
// room for it.
func Decode(file []byte, size image.Point) (m image.Image, alpha []uint8, err error) {
	d := &decoder{Directory: fileheader.ReadDirectory(file), file: file, size: size}
	if err := d.readLayout(); err != nil {
		return nil, nil, cmp.Or(d.Err(), err)
	}
	out, err := d.newPicture()
	if err != nil {
		return nil, nil, err
	}
	columns, rows := d.blocks()
	for i := range columns * rows {
		corner := image.Pt(i%columns*d.block.X, i/columns*d.block.Y)
		place := image.Rectangle{corner, corner.Add(d.block)}.Intersect(image.Rectangle{Max: size})
		planes := make([]*plane, d.planes)
		for p := range planes {
			if planes[p], err = d.readPlane(p*columns*rows+i, place.Dy()); err != nil {
				return nil, nil, err
			}
		}
		out.paste(planes, place)
	}
	return out.image(), out.inkAlpha, d.Err()
}

func (d *decoder) blocks() (columns, rows int) {
	return (d.size.X + d.block.X - 1) / d.block.X, (d.size.Y + d.block.Y - 1) / d.block.Y
}

func (d *decoder) readLayout() error {
	const separate = 2
	d.samples, d.depth, d.planes = d.Number(tagSamples, 0, max(1, d.Count(tagDepth))), d.Number(tagDepth, 0, 1), 1
	d.compression, d.photometric = d.Number(tagCompression, 0, uncompressed), d.Number(tagPhotometric, 0, whiteIsZero)
	if d.samples < 1 || d.samples > maxSamples {
		return fileheader.Unsupported(fmt.Sprintf("a TIFF of %d channels", d.samples))
	}
	for i := range d.samples {
		if d.Number(tagDepth, i, d.depth) != d.depth {
			return fileheader.Unsupported("a TIFF whose channels differ in depth")
		}
	}
	if d.Number(tagPlanar, 0, 1) == separate {
		d.planes = d.samples
	}
	d.offsets, d.lengths = tagStripOffsets, tagStripLengths
	d.block = image.Pt(d.size.X, min(cmp.Or(d.Number(tagRowsPerStrip, 0, 0), d.size.Y), d.size.Y))
	if d.Count(tagTileWidth) > 0 {
		d.block = image.Pt(d.Number(tagTileWidth, 0, 0), d.Number(tagTileHeight, 0, 0))
	}
	if d.Count(tagTileOffsets) > 0 {
		d.offsets, d.lengths = tagTileOffsets, tagTileLengths
	}
	if !d.block.In(image.Rect(1, 1, d.size.X+maxPadding, d.size.Y+maxPadding)) {
		return errLayout
	}
	columns, rows := d.blocks()
	if d.Count(d.offsets) < columns*rows*d.planes {
		return errLayout
	}
	for i := range columns * rows * d.planes {
		if d.packed(i) == nil {
			return io.ErrUnexpectedEOF
		}
	}
	return d.Err()
}

// packed returns the i-th strip or tile as stored, or nil if the file ends before it does.
func (d *decoder) packed(i int) []byte {
	start := d.Number(d.offsets, i, 0)
	length := d.Number(d.lengths, i, len(d.file)-start)
	if start < 0 || length < 0 || length > len(d.file)-start {
		return nil
	}
	return d.file[start:][:length]
}

// fraction returns a tag's i-th fraction.
func (d *decoder) fraction(tag, i int, fallback float64) float64 {
	if denominator := d.Number(tag, 2*i+1, 0); denominator != 0 {
		return float64(d.Number(tag, 2*i, 0)) / float64(denominator)
	}
	return fallback
}
