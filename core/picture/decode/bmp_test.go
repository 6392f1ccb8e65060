package decode

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"
)

// bitmap writes a BMP of 4×2 pixels, with a header of the given length and what follows that.
func bitmap(length, depth, compression uint32, table, pixels string) []byte {
	var file bytes.Buffer
	start := 14 + length + uint32(len(table))
	_ = binary.Write(&file, binary.LittleEndian, []uint32{0, 0, start, length, 4, 2, depth<<16 | 1, compression})
	return slices.Concat([]byte("BM"), append(file.Bytes(), make([]byte, length)...)[:12+length], []byte(table+pixels))
}

func TestBitmapsThatNoToolHereWrites(t *testing.T) {
	const palette = "\x00\x00\x00\x00" + "\x00\x00\xff\x00" + "\xff\x00\x00\x00" // black, red, blue
	colours := map[rune]string{'.': "\x00\x00\x00\xff", 'r': "\xff\x00\x00\xff", 'b': "\x00\x00\xff\xff"}
	for name, c := range map[string]struct {
		file []byte
		want string
	}{
		"runs of 4 bits":       {bitmap(40, 4, 2, palette, "\x04\x12\x00\x00"+"\x00\x03\x22\x10\x00\x01"), "bbr." + "rbrb"},
		"a jump":               {bitmap(40, 8, 1, palette, "\x01\x02\x00\x02\x01\x01\x02\x01"), "..rr" + "b..."},
		"runs of 24 bits":      {bitmap(64, 24, 4, "", "\x04\x00\x00\xff\x00\x00\x04\xff\x00\x00"), "bbbb" + "rrrr"},
		"a short OS/2 header":  {bitmap(16, 2, 0, palette, "\x18\x00\x00\x00\x60\x00\x00\x00"), "rb.." + ".rb."},
		"16 bits":              {bitmap(40, 16, 0, "", "\x00\x7c\x1f\x00"+string(make([]byte, 12))), "...." + "rb.."},
		"alpha that is unused": {bitmap(108, 32, 0, "", "\xff\x00\x00\x00"+string(make([]byte, 28))), "...." + "b..."},
	} {
		var want string
		for _, letter := range c.want {
			want += colours[letter]
		}
		if m, _, err := Picture(name, c.file); err != nil || string(m.Pix) != want {
			t.Errorf("%s gives %v, %v", name, m, err)
		}
	}
}
