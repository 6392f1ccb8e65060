package gallery

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"
	"unicode/utf16"
)

func read(credits string) (string, error) {
	g, err := Read("mine", fstest.MapFS{
		"photos/a.jpg": {}, "photos/e\u0301te\u0301.jpg": {}, "photos/Thumbs.db": {}, "demos/d.impasto": {},
		"Credits.txt": {Data: []byte(credits)},
	})
	if err != nil {
		return "", err
	}
	var shown string
	for _, item := range g.Items() {
		shown += fmt.Sprintf("[%s/%s]", item.Title, item.Credit)
	}
	return shown, nil
}

func TestCreditsReadAlikeFromAnyEditor(t *testing.T) {
	const clean = "# My pictures\nphotos/été.jpg | Été | Zoë | 2024\n\ndemos/d.impasto | Demo\n"
	wide := "\xff\xfe"
	for _, unit := range utf16.Encode([]rune(clean)) {
		wide += string([]byte{byte(unit), byte(unit >> 8)})
	}
	for name, text := range map[string]string{
		"clean":           clean,
		"byte-order mark": "\ufeff" + clean,
		"closing bars":    strings.ReplaceAll(clean, "\n", " |\n"),
		"header row":      "File name | Title | Credit\n" + clean,
		"UTF-16":          wide,
		"Windows":         strings.NewReplacer("\n", "\r\n", "photos/", `.\Photos\`).Replace(clean),
		"split accents":   strings.ReplaceAll(clean, "é", "e\u0301"),
	} {
		if got, err := read(text); got != "[Été/Zoë | 2024][a/][Demo/]" {
			t.Errorf("%s: %s, %v", name, got, err)
		}
	}
	const sheet = "Path~Title~Credit\r\nphotos/a.jpg~\"The \"\"A\"\"\"~\"Ann, 2024; a gift\"\r\n~~\r\n"
	for _, separator := range []string{"\t", ",", ";"} {
		if got, err := read(strings.ReplaceAll(sheet, "~", separator)); !strings.HasPrefix(got, `[The "A"/Ann, 2024; a gift]`) {
			t.Errorf("cells parted by %q: %s, %v", separator, got, err)
		}
	}
}

func TestBadCreditsNameTheLine(t *testing.T) {
	for text, want := range map[string]string{
		"\nphotos/b.jpg | B":          `line 2 names "photos/b.jpg", which is not in the gallery`,
		"photos/a.jpg\nphotos/a.jpg":  "line 2 names photos/a.jpg again",
		"photos/a.jpg,A, at dusk,Ann": `line 1 names "photos/a.jpg,A, at dusk,Ann"`,
		"photos/a.jpg\nb | B":         `line 2 names "b"`,
		"photos/a.jpg | \xc9t\xe9":    "line 1 is not UTF-8",
	} {
		if _, err := read(text); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "Credits.txt") {
			t.Errorf("%q gives %v", text, err)
		}
	}
}
