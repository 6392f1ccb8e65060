package main

import (
	"bytes"
	"os"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"

	"impasto/core/recipe"
	"impasto/core/recipe/stored"
	"impasto/internal/facetest"
	"impasto/internal/pico"
)

func marksIn(name string) []recipe.Mark {
	return must(stored.Open(name, bytes.NewReader(must(os.ReadFile(name))))).Recipe.Marks
}

func TestFacesAreFoundGivenOrKept(t *testing.T) {
	portrait := pngOf(facetest.Portrait(t))
	enter(t)
	put("photos/a.png", portrait)
	put("photos/b.png", photoFile)
	const paint = "paint photos/a.png painting.png --size 64 -o out.png "
	for _, c := range []struct {
		line  string
		faces int
	}{
		{paint + "--project found.impasto", 1},
		{"render found.impasto -o out.png", 1},
		{"render found.impasto -o out.png --find-faces", 1},
		{paint + "--look faithful", 0},
		{paint + "--find-faces false --project none.impasto", 0},
		{"render none.impasto -o out.png", 0},
		{"render none.impasto -o out.png --find-faces", 1},
		{"render found.impasto -o out.png --face 0.1,0.2,0.3 --face 0.5,0.5,0.1", 2},
		{paint + "--face 0.1,0.2,0.3", 1},
	} {
		if succeed(t, c.line); len(marksIn("out.png")) != c.faces {
			t.Errorf("%s gives %v, want %d faces", c.line, marksIn("out.png"), c.faces)
		}
	}
	if got, want := marksIn("out.png")[0], (recipe.Mark{Tool: "face", Points: []recipe.Point{{X: 0.1, Y: 0.2}}, Size: 0.3}); !reflect.DeepEqual(got, want) {
		t.Errorf("the face given by hand is %v", got)
	}
	if succeed(t, "paint photos painting.png --size 64 -o all"); len(marksIn("all/a.png")) != 1 || len(marksIn("all/b.png")) != 0 {
		t.Error("in a folder, each photo must have its own faces")
	}
	for _, value := range []string{"0.5,0.5", "120,80,30", "0.5,0.5,0", "a,b,c"} {
		if o := impasto(t, nil, paint+"--face "+value); o.status == done || !strings.Contains(o.stderr, "--face must be") {
			t.Errorf("--face %s gives %+v", value, o)
		}
	}
}

func TestTheCascadeComesFromThePageOrIsMissed(t *testing.T) {
	cascade := facetest.Cascade(t)
	enter(t)
	t.Setenv("GOMODCACHE", t.TempDir())
	t.Setenv("PATH", "")
	if _, err := detectorOf(fstest.MapFS{"app-1/" + pico.PageFile: {Data: cascade}}); err != nil {
		t.Error(err)
	}
	if o := succeed(t, "paint photo.png painting.png --size 64 -o out.png"); !strings.Contains(o.stderr, "faces were not looked for") {
		t.Errorf("without a cascade the notice is %q", o.stderr)
	}
}
