package stored

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"reflect"
	"strings"
	"testing"

	"impasto/core/internal/testkit/fuzztest"
	"impasto/core/recipe"
)

func TestEveryCutOfALinkIsNamed(t *testing.T) {
	whole := link(t, example())
	for length := len(linkKey); length < len(whole); length++ {
		if _, err := ParseLink(whole[:length]); !errors.Is(err, errCutLink) {
			t.Fatalf("%q: %v", whole[:length], err)
		}
	}
}

func TestNoChangedLetterChangesTheWork(t *testing.T) {
	whole := link(t, example())
	for at := range len(whole) {
		changed := []byte(whole)
		changed[at] ^= 4
		if got, err := ParseLink(string(changed)); err == nil && !reflect.DeepEqual(got, example()) {
			t.Fatalf("%s opens as %v", changed, got)
		}
	}
}

func TestLinksAsAppsPassThemOn(t *testing.T) {
	whole := link(t, example())
	for _, text := range []string{"#" + whole + ").", whole[:40] + "\r\n" + whole[40:], "#r%3D" + whole[2:], " " + whole + "\n"} {
		opens(t, []byte(text), example())
	}
	refused(t, []byte("r=2.anything"), "version 2, from a newer Impasto")
	refused(t, []byte(whole[:60]+"..."+whole[len(whole)-12:]), "cut short")
}

func TestLinkIsCompact(t *testing.T) {
	w := example()
	w.Recipe.Marks = []recipe.Mark{{Tool: "keep", Size: 0.03}}
	bare := len(link(t, w))
	const points = 300
	for i := range points {
		w.Recipe.Marks[0].Points = append(w.Recipe.Marks[0].Points, recipe.Point{X: float64(30*i+i*i%23) / 1e4, Y: float64(5000+i*i%61) / 1e4})
	}
	if length := len(link(t, w)); bare > 500 || length > bare+3*points {
		t.Errorf("the link has %d characters, and %d with a stroke of %d points", bare, length, points)
	}
}

func deflated(t testing.TB, body []byte) []byte {
	t.Helper()
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestSpeed)
	if _, err := w.Write(body); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	return packed.Bytes()
}

func TestOversizedLinks(t *testing.T) {
	refused(t, []byte("r=1."+strings.Repeat("A", maxLinkLength)), "too long")
	refused(t, []byte(seal(deflated(t, make([]byte, 2*maxRecipeBytes)))), "too large")
	oneMark := appendCounted(nil, []byte(`{"version":1,"method":"paint","marks":[{}]}`))
	refused(t, []byte(seal(deflated(t, binary.AppendUvarint(oneMark, 1<<60)))), "too large")

	w := example()
	w.Files[0] = make([]byte, maxLinkLength)
	if _, err := w.Link(); !errors.Is(err, errLongLink) {
		t.Error(err)
	}
}

// FuzzLink also seals its input as a link's body, to get past the checksum and the compression.
func FuzzLink(f *testing.F) {
	body := append(appendCounted(nil, []byte(`{"version":1,"method":"a","marks":[{}]}`)), 4, 1, 2, 3, 4)
	fuzztest.Run(f, [][]byte{fixture(f, "v1.link"), body}, 150, func(t *testing.T, input []byte) {
		for _, text := range []string{string(input), seal(input), seal(deflated(t, input))} {
			if w, err := ParseLink(text); err == nil {
				once := link(t, w)
				if again, err := ParseLink(once); err != nil || link(t, again) != once {
					t.Errorf("%s doesn't survive being shared again: %v", text, err)
				}
			}
		}
	})
}
