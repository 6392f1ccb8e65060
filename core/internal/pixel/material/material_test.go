package material

import (
	"image"
	"testing"
)

func TestMirrorFoldsPaintIntoGaps(t *testing.T) {
	for given, want := range map[string]string{"...ab.....cd.": "bbaabbaabbcdd", "a..": "aaa", "abc": "abc", "...": "..."} {
		row := []byte(given)
		found := mirror(len(row), func(i int) bool { return given[i] != '.' }, func(to, from int) { row[to] = row[from] })
		if string(row) != want || found != (given != "...") {
			t.Errorf("%s gives %s and %v, want %s", given, row, found, want)
		}
	}
}

func TestSizeKeepsTheShapeOfAllButSlivers(t *testing.T) {
	for painting, want := range map[image.Point]image.Point{{400, 100}: {200, 50}, {3000, 6}: {400, 8}, {1, 1}: {100, 100}} {
		if got := Size(painting, 10_000, 8); got != want {
			t.Errorf("%v becomes %v, want %v", painting, got, want)
		}
	}
}
