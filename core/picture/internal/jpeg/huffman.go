package jpeg

import (
	"bytes"
	"cmp"
	"image"
	"image/jpeg"
	"io"
	"sync"
)

// A huffmanCode is how many code words have each length, and their symbols in order (annex C).
type huffmanCode struct{ counts, symbols []byte }

// readCodes follows B.2.4.2.
func (d *decoder) readCodes(body []byte) error {
	for len(body) > 0 {
		end := 17
		for _, count := range body[1:min(17, len(body))] {
			end += int(count)
		}
		if len(body) < end {
			return errSegment
		}
		d.codes[body[0]>>4&1][body[0]&3] = &huffmanCode{body[1:17], body[17:end]}
		body = body[end:]
	}
	return nil
}

// typicalCodes are the tables of annex K, which a webcam's frame uses without stating them.
// They are those that image/jpeg writes.
var typicalCodes = sync.OnceValue(func() [2][4]*huffmanCode {
	var file bytes.Buffer
	_ = jpeg.Encode(&file, image.NewRGBA(image.Rect(0, 0, 1, 1)), nil) // A buffer takes all.
	_, segment, _ := bytes.Cut(file.Bytes(), []byte{0xff, huffmanTable})
	var d decoder
	_ = d.readCodes(segment[2:big16(segment)])
	return d.codes
})

// huffman reads blocks as in F.2.2 and G.2.
type huffman struct {
	*scan
	data []byte
	at   int // in bits
	// codes are each member's for DC and AC, and previous its last DC value.
	codes    [4][2]*huffmanCode
	previous [4]int16
	// emptyBands is how many more blocks have no new coefficient.
	emptyBands int
	broken     bool
}

func (d *decoder) newHuffman(s *scan, data []byte) coder {
	h := &huffman{scan: s, data: data}
	for i, m := range s.members {
		for class, number := range [2]byte{m.dc, m.ac} {
			h.codes[i][class] = cmp.Or(d.codes[class][number], typicalCodes()[class][min(number, 1)])
		}
	}
	return h
}

func (h *huffman) fault() error {
	if h.at > 8*len(h.data) {
		return io.ErrUnexpectedEOF
	}
	if h.broken {
		return errData
	}
	return nil
}

// peek returns the next 16 bits. Past the end they are zeros.
func (h *huffman) peek() (word int) {
	for i := h.at / 8; i < h.at/8+3; i++ {
		if word <<= 8; i < len(h.data) {
			word |= int(h.data[i])
		}
	}
	return word >> (8 - h.at%8) & 0xffff
}

func (h *huffman) bits(n int) int {
	value := h.peek() >> (16 - n)
	h.at += n
	return value
}

func (h *huffman) symbol(code *huffmanCode) int {
	word, first, index := h.peek(), 0, 0
	for i, count := range code.counts {
		if n := word>>(15-i) - first; n >= 0 && n < int(count) {
			h.at += i + 1
			return int(code.symbols[index+n])
		}
		first, index = (first+int(count))<<1, index+int(count)
	}
	h.at += 16
	h.broken = true
	return 0
}

// signed reads a value of n bits (figure F.12).
func (h *huffman) signed(n int) int16 {
	value := h.bits(n)
	if n > 0 && value < 1<<(n-1) {
		value -= 1<<n - 1
	}
	return int16(value)
}

func (h *huffman) decode(i int, b *block) {
	switch {
	case h.first > 0:
	case h.refines:
		b[0] |= int16(h.bits(1) << h.shift)
	default:
		h.previous[i] += h.signed(h.symbol(h.codes[i][0]) & 15)
		b[0] = h.previous[i] << h.shift
	}
	switch {
	case h.last == 0:
	case h.refines:
		h.refineBand(h.codes[i][1], b)
	case h.emptyBands > 0:
		h.emptyBands--
	default:
		h.decodeBand(h.codes[i][1], b)
	}
}

// sixteenZeros is the run of the one symbol that has no value and does not end the band.
const sixteenZeros = 15

func (h *huffman) decodeBand(code *huffmanCode, b *block) {
	for k := max(h.first, 1); k <= h.last; k++ {
		symbol := h.symbol(code)
		run, size := symbol>>4, symbol&15
		if size == 0 && run != sixteenZeros {
			h.emptyBands = 1<<run + h.bits(run) - 1
			return
		}
		if k += run; k <= h.last {
			b[k] = h.signed(size) << h.shift
		} else if size > 0 {
			h.broken = true
		}
	}
}

// refineBand follows G.1.2.3: a run counts only the zeros, and each other coefficient on the way gets a bit.
func (h *huffman) refineBand(code *huffmanCode, b *block) {
	step := int16(1) << h.shift
	for k := h.first; k <= h.last; k++ {
		run, value := len(b), int16(0)
		if h.emptyBands == 0 {
			switch symbol := h.symbol(code); {
			case symbol&15 != 0:
				run, value = symbol>>4, h.signed(1)*step
			case symbol>>4 == sixteenZeros:
				run = sixteenZeros
			default:
				h.emptyBands = 1<<(symbol>>4) + h.bits(symbol>>4)
			}
		}
		for ; k <= h.last && (b[k] != 0 || run > 0); k++ {
			if b[k] == 0 {
				run--
			} else if h.bits(1) == 1 {
				b[k] += step * (b[k]>>15 | 1)
			}
		}
		if k <= h.last {
			b[k] = value
		}
	}
	h.emptyBands = max(h.emptyBands-1, 0)
}
