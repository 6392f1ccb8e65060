package encode

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"image/jpeg"
	"io"
	"slices"
)

// DefaultQuality is the JPEG quality of a saved result. Below it, bristle marks start to smear.
const DefaultQuality = 92

// JPEG writes a whole picture at a quality from 1 to 100. What is transparent turns white.
func JPEG(w io.Writer, m *image.NRGBA, quality int) error {
	return NewJPEG(w, m.Rect.Size(), quality).whole(m)
}

// NewJPEG starts a JPEG file of a quality from 1 to 100. What is transparent turns white.
func NewJPEG(w io.Writer, size image.Point, quality int) *Writer {
	const maxSide = 1<<16 - 1
	if max(size.X, size.Y) > maxSide {
		return &Writer{err: fmt.Errorf("a JPEG can't be longer than %d pixels; save it as PNG", maxSide)}
	}
	return newWriter(w, size, jpegFormat{size, quality})
}

// A jpegFormat has image/jpeg code each strip as a file of its own. They all use
// the same tables, so their scans join into one, with restart markers between.
type jpegFormat struct {
	size    image.Point
	quality int
}

// The JPEG markers that matter here (ITU-T T.81, table B.1).
const (
	markerFrame    = 0xc0
	markerRestart  = 0xd0 // the first of eight, used in turn
	markerEnd      = 0xd9
	markerScan     = 0xda
	markerInterval = 0xdd
)

func (f jpegFormat) compress(s *strip) {
	pix := s.pixels.Pix
	for i := 3; i < len(pix); i += 4 {
		if alpha := uint32(pix[i]); alpha != 0xff {
			for c := i - 3; c < i; c++ {
				pix[c] = 0xff - uint8((uint32(0xff-pix[c])*alpha+0x7f)/0xff)
			}
			pix[i] = 0xff
		}
	}
	var file bytes.Buffer
	s.err = jpeg.Encode(&file, (*image.RGBA)(s.pixels), &jpeg.Options{Quality: f.quality})
	s.coded = file.Bytes()
}

func (f jpegFormat) write(w io.Writer, s *strip) error {
	const block = 16
	scanHeader, scan := segment(s.coded, markerScan)
	out := s.coded[scan:]
	if s.pixels.Rect.Min.Y == 0 {
		frame, _ := segment(s.coded, markerFrame)
		binary.BigEndian.PutUint16(s.coded[frame+5:], uint16(f.size.Y))
		blocks := (f.size.X + block - 1) / block * (stripRows / block)
		interval := binary.BigEndian.AppendUint16([]byte{0xff, markerInterval, 0, 4}, uint16(blocks))
		out = slices.Insert(s.coded, scanHeader, interval...)
	}
	out[len(out)-1] = markerRestart + uint8(s.pixels.Rect.Min.Y/stripRows%8)
	if s.pixels.Rect.Max.Y == f.size.Y {
		out[len(out)-1] = markerEnd
	}
	_, err := w.Write(out)
	return err
}

// segment finds a segment in the header that image/jpeg wrote.
func segment(file []byte, marker byte) (start, end int) {
	for start = 2; ; start = end {
		end = start + 2 + int(binary.BigEndian.Uint16(file[start+2:]))
		if file[start+1] == marker {
			return start, end
		}
	}
}
