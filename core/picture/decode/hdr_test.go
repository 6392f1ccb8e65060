package decode

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"slices"
	"testing"
)

// greys returns the levels at which a PNG of grey HDR signals is shown.
func greys(t *testing.T, transfer byte, signals ...float64) (levels []uint8) {
	t.Helper()
	m := image.NewGray16(image.Rect(0, 0, len(signals), 1))
	for x, signal := range signals {
		m.SetGray16(x, 0, color.Gray16{Y: uint16(signal * 0xffff)})
	}
	var file bytes.Buffer
	if err := png.Encode(&file, m); err != nil {
		t.Fatal(err)
	}
	const afterHeader = 33
	chunk := []byte{0, 0, 0, 4, 'c', 'I', 'C', 'P', 9, transfer, 0, 1}
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
	for pixel := range slices.Chunk(decoded(t, slices.Insert(file.Bytes(), afterHeader, chunk...)).Pix, 4) {
		levels = append(levels, pixel[1])
	}
	return levels
}

// The signals for a grey card and for white are those of ITU-R BT.2408, table 1: 26 and 203 nits.
// As a share of white, the card has the sRGB level 100.
func TestHDRKeepsGreyWhiteAndHighlights(t *testing.T) {
	for transfer, s := range map[byte]struct{ card, white, bright, peak float64 }{16: {0.38, 0.5807, 0.66, 0.75}, 18: {0.38, 0.75, 0.87, 1}} {
		if got := greys(t, transfer, 0, s.card, s.white); got[0] != 0 || got[1] < 98 || got[1] > 102 || got[2] < 254 {
			t.Errorf("curve %d without highlights gives %v", transfer, got)
		}
		got := greys(t, transfer, s.card, s.white, s.bright, s.peak)
		if got[0] < 98 || got[0] > 102 || got[1] < 238 || got[2] < got[1]+5 || got[2] > 253 || got[3] != 255 {
			t.Errorf("curve %d with highlights gives %v", transfer, got)
		}
	}
}
