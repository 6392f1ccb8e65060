package heif

import (
	"cmp"
	"image"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/codec"
)

// spaceYCbCr is libheif's number for that colour space.
const spaceYCbCr = 0

// A libheif is the library at work on one file.
type libheif struct {
	*codec.Library
	heif *fileheader.HEIF
	// in is the address of the file, and out that of capacity bytes for the planes.
	in, out  uint32
	capacity int
}

// decode gives an item's planes, which must have the given size. A bare item comes as [fileheader.HEIF.Isolate]
// says, and keeps its depth.
func (d *libheif) decode(item *fileheader.Item, bare bool, size image.Point) (*planes, error) {
	file, depth := d.heif.Isolate(item, bare), 8
	if bare {
		depth = item.Stream.Depth
	}
	facts := d.Allocate(20)
	width, height, space, chroma, premultiplied := facts, facts+4, facts+8, facts+12, facts+16
	d.Write(d.in, file)
	d.Call("decode", d.in, uint32(len(file)), 1, width, height, space, chroma, premultiplied, 0)
	if d.Err != nil || image.Pt(d.Word(width), d.Word(height)) != size || depth > 16 {
		return nil, cmp.Or(d.Err, errLayout)
	}
	p := &planes{size: size, depth: depth, chroma: d.Word(chroma)}
	sizes := []image.Point{size, size, size}
	switch {
	case d.Word(space) != spaceYCbCr || p.chroma < fileheader.Chroma420 || p.chroma > fileheader.Chroma444:
		return nil, fileheader.Unsupported("a HEIC of layers in grey or RGB")
	case p.chroma != fileheader.Chroma444:
		if sizes[1].X = (size.X + 1) / 2; p.chroma == fileheader.Chroma420 {
			sizes[1].Y = (size.Y + 1) / 2
		}
		sizes[2] = sizes[1]
	}
	length := 0
	for i, s := range sizes {
		p.starts[i], p.strides[i] = length, stride(s.X, depth)
		length += p.strides[i] * s.Y
	}
	if length > d.capacity {
		d.out, d.capacity = d.Allocate(length), length
	}
	d.Call("decode", d.in, uint32(len(file)), 0, width, height, space, chroma, premultiplied, d.out)
	if d.Err != nil {
		return nil, d.Err
	}
	p.samples = make([]byte, length)
	if d.Read(d.out, p.samples); item.Stream.Chroma == fileheader.Chroma420 && item.Kind != "grid" {
		p.mendBorder(sizes[1])
	}
	return p, nil
}

// stride is the length that libheif 1.18 gives a plane's rows: an even number of at least 64 samples,
// padded to 16 bytes.
func stride(width, depth int) int { return (max((width+1)&^1, 64)*((depth+7)/8) + 15) &^ 15 }
