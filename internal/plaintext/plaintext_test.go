package plaintext

import (
	"strings"
	"testing"
)

func TestEditorsFormsReadAlike(t *testing.T) {
	for _, file := range []string{
		"aé\n😀", "\xef\xbb\xbfaé\r\n😀", "aé\r😀",
		"\xff\xfea\x00\xe9\x00\r\x00\n\x00\x3d\xd8\x00\xde", "a\x00\xe9\x00\n\x00\x3d\xd8\x00\xde",
		"\xfe\xff\x00a\x00\xe9\x00\n\xd8\x3d\xde\x00", "\x00a\x00\xe9\x00\n\xd8\x3d\xde\x00",
	} {
		if got, err := Decode([]byte(file)); got != "aé\n😀" || err != nil {
			t.Errorf("%q reads as %q, %v", file, got, err)
		}
	}
}

func TestOtherEncodingsAreNamed(t *testing.T) {
	for file, want := range map[string]string{"ok\r\nC\xe9zanne": "line 2 is not UTF-8", "\xff\xfe\x00\x00a\x00\x00\x00": "UTF-32"} {
		if _, err := Decode([]byte(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", file, err, want)
		}
	}
}
