// Package plaintext reads text as editors save it.
package plaintext

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Decode returns a file's text as UTF-8 with \n line ends and no byte-order mark.
// It takes UTF-8, and UTF-16 in either order. A legacy code page can't be told
// from another, so it is an error that names the line.
func Decode(file []byte) (string, error) {
	text := string(file)
	switch {
	case bytes.HasPrefix(file, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(file, []byte("\x00\x00\xfe\xff")):
		return "", errors.New("the text is UTF-32; save it as UTF-8")
	case isUTF16(file, binary.LittleEndian):
		text = fromUTF16(file, binary.LittleEndian)
	case isUTF16(file, binary.BigEndian):
		text = fromUTF16(file, binary.BigEndian)
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimLeft(text, "\ufeff"))
	number := 1
	for line := range strings.Lines(text) {
		if !utf8.ValidString(line) {
			return "", fmt.Errorf("line %d is not UTF-8; save the file as UTF-8", number)
		}
		number++
	}
	return text, nil
}

// isUTF16 goes by the byte-order mark, or without one by a first character that is ASCII.
func isUTF16(file []byte, order binary.ByteOrder) bool {
	if len(file) < 2 {
		return false
	}
	first := order.Uint16(file)
	return first == 0xfeff || first > 0 && first < utf8.RuneSelf
}

func fromUTF16(file []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(file)/2)
	for i := range units {
		units[i] = order.Uint16(file[2*i:])
	}
	return string(utf16.Decode(units))
}
