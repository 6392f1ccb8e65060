package fileheader

import (
	"encoding/binary"
	"image"
	"iter"
)

func riffChunks(s *source) iter.Seq[span] {
	return func(yield func(span) bool) {
		end := min(8+s.little(4, 4), s.size)
		for at := int64(12); at+8 <= end; {
			chunk := span{s.text(at, 4), at + 8, s.little(at+4, 4)}
			if s.err != nil || !yield(chunk) {
				return
			}
			at = chunk.end() + chunk.length&1
		}
	}
}

func readWebP(s *source, f *Facts) error {
	const sideMask = 1<<14 - 1
	if 8+s.little(4, 4) > s.size {
		return ErrCutShort
	}
	for chunk := range riffChunks(s) {
		switch {
		case chunk.kind == "VP8X" && f.Width == 0:
			f.Width, f.Height = int(s.little(chunk.at+4, 3))+1, int(s.little(chunk.at+7, 3))+1
		case chunk.kind == "VP8 " && f.Width == 0:
			f.Width, f.Height = int(s.little(chunk.at+6, 2)&sideMask), int(s.little(chunk.at+8, 2)&sideMask)
		case chunk.kind == "VP8L" && f.Width == 0:
			sides := s.little(chunk.at+1, 4)
			f.Width, f.Height = int(sides&sideMask)+1, int(sides>>14&sideMask)+1
		case chunk.kind == "ICCP":
			f.Profile = s.attachment(chunk.at, chunk.length)
		case chunk.kind == "EXIF":
			f.Orientation = exifOrientation(s, chunk.at, chunk.length)
		}
	}
	f.BrowsersDiffer = f.Orientation > 1
	return nil
}

// FirstWebPFrame returns an animation's first frame as a still WebP file, and
// its place on the canvas. It returns nil for a file that is no animation.
func FirstWebPFrame(file []byte) (still []byte, place image.Rectangle) {
	const (
		frameHeader = 16
		alphaFlag   = 1 << 4
	)
	s := inMemory(file)
	for chunk := range riffChunks(s) {
		if chunk.kind != "ANMF" || chunk.length <= frameHeader || chunk.end() > s.size {
			continue
		}
		field := func(i int64) int { return int(s.little(chunk.at+3*i, 3)) }
		place = image.Rect(0, 0, field(2)+1, field(3)+1).Add(image.Pt(2*field(0), 2*field(1)))
		flags := byte(0)
		if s.has(chunk.at+frameHeader, "ALPH") {
			flags = alphaFlag
		}
		still = append([]byte("RIFF????WEBPVP8X\x0a\x00\x00\x00"), flags, 0, 0, 0)
		still = append(still, s.bytes(chunk.at+6, 6)...) // the frame's size becomes the canvas's
		still = append(still, s.bytes(chunk.at+frameHeader, chunk.length-frameHeader)...)
		binary.LittleEndian.PutUint32(still[4:], uint32(len(still)-8))
		return still, place
	}
	return nil, place
}
