package fileheader

import (
	"encoding/binary"
	"io"
)

const (
	// windowLength is how much is read at once; most headers fit in one window.
	windowLength = 64 << 10
	// maxAttachment bounds a profile or a recipe. Printers' profiles reach a few megabytes.
	maxAttachment = 16 << 20
)

// A source reads fields at any offset of a file. Past the end it gives zeros
// and remembers the fault, so that a parser checks once, not at every field.
type source struct {
	file   io.ReaderAt
	size   int64
	window []byte
	start  int64 // of the window
	err    error
}

// inMemory returns a source over bytes that are at hand.
func inMemory(file []byte) *source { return &source{size: int64(len(file)), window: file} }

// bytes returns n bytes from offset at, or nil if the file ends before them.
func (s *source) bytes(at, n int64) []byte {
	if s.err != nil {
		return nil
	}
	if at < 0 || n < 0 || n > s.size-at {
		s.err = ErrCutShort
		return nil
	}
	if at < s.start || at+n > s.start+int64(len(s.window)) {
		s.start, s.window = at, make([]byte, min(max(n, windowLength), s.size-at))
		if got, _ := s.file.ReadAt(s.window, at); got < len(s.window) {
			s.err = ErrCutShort
			return nil
		}
	}
	return s.window[at-s.start:][:n:n]
}

func (s *source) text(at, n int64) string { return string(s.bytes(at, n)) }

// has reports whether the file holds the text at an offset. Its end is no fault here.
func (s *source) has(at int64, text string) bool {
	n := int64(len(text))
	return n <= s.size-at && s.text(at, n) == text
}

// number reads an unsigned integer of n bytes.
func (s *source) number(order binary.ByteOrder, at, n int64) int64 {
	var word [8]byte
	if order == binary.BigEndian {
		copy(word[8-n:], s.bytes(at, n))
	} else {
		copy(word[:], s.bytes(at, n))
	}
	return int64(order.Uint64(word[:]))
}

func (s *source) big(at, n int64) int64    { return s.number(binary.BigEndian, at, n) }
func (s *source) little(at, n int64) int64 { return s.number(binary.LittleEndian, at, n) }

// attachment reads an ICC profile or a recipe, unless its length is beyond belief.
func (s *source) attachment(at, n int64) []byte {
	if n < 0 || n > maxAttachment {
		return nil
	}
	return s.bytes(at, n)
}

// part returns a source over n bytes from offset at. Its faults stay its own.
func (s *source) part(at, n int64) *source {
	return &source{file: io.NewSectionReader(s.file, at, n), size: n}
}
