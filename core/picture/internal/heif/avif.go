package heif

import (
	"bytes"
	"image"
	"slices"

	"impasto/core/picture/internal/canvas"
	"impasto/core/picture/internal/codec"
)

// DecodeAVIF returns an AVIF file's first frame in RGB, before its crop, turn and mirror. The frame must
// have the size that the header gave.
func DecodeAVIF(file []byte, size image.Point) (image.Image, error) {
	lib, err := codec.Start(codec.AVIF)
	if err != nil {
		return nil, err
	}
	defer lib.Close()
	in, facts := lib.Allocate(len(file)), lib.Allocate(24)
	width, height, depth, count, delay := facts, facts+4, facts+8, facts+12, facts+16
	lib.Write(in, file)
	lib.Write(in+8, []byte("avif")) // It goes by the brand.
	lib.Call("decode", in, uint32(len(file)), 1, 0, width, height, depth, count, 0, 0)
	if lib.Err != nil || image.Pt(lib.Word(width), lib.Word(height)) != size {
		return nil, codec.ErrFailed
	}

	// The library reports success even with no frame. It writes the delay only when it has had one.
	deep, unwritten := lib.Word(depth) > 8, bytes.Repeat([]byte{0xff}, 8)
	frame, written := canvas.New(size, deep), make([]byte, 8)
	out := lib.Allocate(len(frame.Pix))
	lib.Write(delay, unwritten)
	lib.Call("decode", in, uint32(len(file)), 0, 0, width, height, depth, count, delay, out)
	lib.Read(delay, written)
	lib.Read(out, frame.Pix)
	if lib.Err == nil && bytes.Equal(written, unwritten) {
		return nil, codec.ErrFailed
	}
	if deep {
		for sample := range slices.Chunk(frame.Pix, 2) {
			slices.Reverse(sample)
		}
	}
	return frame.Image(true), lib.Err
}
