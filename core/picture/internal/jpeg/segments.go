package jpeg

import (
	"bytes"
	"errors"
	"image"
	"io"
	"slices"

	"impasto/core/internal/pixel/fileheader"
)

// The markers (table B.1).
const (
	baseline     = 0xc0
	huffmanTable = 0xc4
	conditioning = 0xcc
	firstRestart = 0xd0
	startOfImage = 0xd8
	endOfImage   = 0xd9
	startOfScan  = 0xda
	quantisation = 0xdb
	restarts     = 0xdd
	jfifSegment  = 0xe0
	adobeSegment = 0xee
)

// maxScans bounds the time that a small file can take. Encoders write about ten.
const maxScans = 200

var errSegment = errors.New("a segment is malformed")

// A block has its coefficients in zigzag order.
type block [64]int16

type component struct {
	id, quantiser byte
	// sampling is how many of its blocks, across and down, are in each unit of an interleaved scan.
	sampling image.Point
	// size is in samples. The blocks fill whole units, in rows of stride.
	size   image.Point
	blocks []block
	stride int
	// steps is its quantisation table, as that stood at its first scan.
	steps *[64]int32
	// finished has a bit for each coefficient whose last bit has come.
	finished uint64
}

type decoder struct {
	limit, size image.Point
	precision   int
	components  []*component
	// units is how many minimum coded units cover the picture, and densest the largest sampling.
	units, densest          image.Point
	progressive, arithmetic bool
	jfif, adobe             bool
	transform               byte
	restartInterval, scans  int
	steps                   [4][64]int32
	// codes and bounds are by class, DC or AC, and number.
	codes  [2][4]*huffmanCode
	bounds [2][4]*byte
}

// read decodes a file to its coefficients.
func (d *decoder) read(file []byte) error {
	// A download that stopped may leave zeros, which would pass for coded data.
	const plausibleZeros = 4
	ended, err := d.readSegments(file[:min(len(file), len(bytes.TrimRight(file, "\x00"))+plausibleZeros)])
	switch {
	case err != nil:
		return err
	case !ended && (d.scans == 0 || slices.ContainsFunc(d.components, func(c *component) bool { return ^c.finished != 0 })):
		return io.ErrUnexpectedEOF
	case d.scans == 0 || slices.ContainsFunc(d.components, func(c *component) bool { return c.steps == nil }):
		return errors.New("some of its colours are missing")
	}
	return nil
}

// readSegments reports whether it came to an end marker.
func (d *decoder) readSegments(rest []byte) (ended bool, err error) {
	for length := len(rest); err == nil && len(rest) >= 2; {
		marker := rest[1]
		switch {
		case rest[0] == 0xff && marker == endOfImage:
			return true, nil
		case rest[0] != 0xff || marker == 0xff || marker < baseline || marker >= firstRestart && marker <= startOfImage:
			rest = rest[1:]
			continue
		case len(rest) < 4 || len(rest) < 2+big16(rest[2:]):
			return false, nil
		}
		end := 2 + max(2, big16(rest[2:]))
		body := rest[4:end]
		switch rest = rest[end:]; {
		case marker == startOfScan:
			rest, err = d.readScan(body, rest)
		case marker == huffmanTable:
			err = d.readCodes(body)
		case marker == conditioning:
			for ; len(body) >= 2; body = body[2:] {
				d.bounds[body[0]>>4&1][body[0]&3] = &body[1]
			}
		case marker < firstRestart:
			err = d.readFrame(marker, body, length)
		case marker == quantisation:
			err = d.readSteps(body)
		case marker == restarts && len(body) >= 2:
			d.restartInterval = big16(body)
		case marker == jfifSegment:
			d.jfif = d.jfif || bytes.HasPrefix(body, []byte("JFIF\x00"))
		case marker == adobeSegment && len(body) >= 12 && bytes.HasPrefix(body, []byte("Adobe")):
			d.adobe, d.transform = true, body[11]
		}
	}
	return false, err
}

func big16(b []byte) int { return int(b[0])<<8 | int(b[1]) }

func cover(length, step int) int { return (length + step - 1) / step }

// readFrame follows B.2.2.
func (d *decoder) readFrame(marker byte, body []byte, fileLength int) error {
	if marker&3 == 3 || marker&4 != 0 {
		return fileheader.Unsupported("a picture in lossless or hierarchical JPEG")
	}
	if d.components != nil || len(body) < 9 || len(body) < 6+3*int(body[5]) || body[5] < 1 || body[5] > 4 || body[0] != 8 && body[0] != 12 {
		return errSegment
	}
	d.progressive, d.arithmetic = marker&3 == 2, marker&8 != 0
	d.precision, d.size = int(body[0]), image.Pt(big16(body[3:]), big16(body[1:]))
	if d.size.X*d.size.Y == 0 || d.limit.X > 0 && (d.size.X > d.limit.X || d.size.Y > d.limit.Y) {
		return errSegment
	}
	// A Huffman code spends at least a bit on a block.
	if !d.arithmetic && d.size.X*d.size.Y/64 > 16*fileLength {
		return io.ErrUnexpectedEOF
	}
	for field := range slices.Chunk(body[6:][:3*body[5]], 3) {
		c := &component{id: field[0], sampling: image.Pt(int(field[1]>>4), int(field[1]&15)), quantiser: field[2] & 3}
		if !c.sampling.In(image.Rect(1, 1, 5, 5)) {
			return errSegment
		}
		d.densest = image.Pt(max(d.densest.X, c.sampling.X), max(d.densest.Y, c.sampling.Y))
		d.components = append(d.components, c)
	}
	d.units = image.Pt(cover(d.size.X, 8*d.densest.X), cover(d.size.Y, 8*d.densest.Y))
	for _, c := range d.components {
		c.size = image.Pt(cover(d.size.X*c.sampling.X, d.densest.X), cover(d.size.Y*c.sampling.Y, d.densest.Y))
		c.stride = d.units.X * c.sampling.X
		c.blocks = make([]block, c.stride*d.units.Y*c.sampling.Y)
	}
	return nil
}

// readSteps follows B.2.4.1.
func (d *decoder) readSteps(body []byte) error {
	for len(body) > 0 {
		table, width := &d.steps[body[0]&3], 1+int(body[0]>>4&1)
		if len(body) <= 64*width {
			return errSegment
		}
		for i := range table {
			if table[i] = int32(body[1+i]); width == 2 {
				table[i] = int32(big16(body[1+2*i:]))
			}
		}
		body = body[1+64*width:]
	}
	return nil
}
