package core_test

import (
	"bytes"
	"encoding/json"
	"image"
	"io/fs"
	"os"
	"path"
	"testing"

	"impasto/core"
	"impasto/core/picture/decode"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
	"impasto/internal/digest"
)

// pinned holds stored works, their pictures and the pixels that they had when stored. None of it may change.
const pinned = "testdata/pinned"

// A pin is a recipe with the digest of its result.
type pin struct {
	Name, Pixels string
	Recipe       recipe.Recipe
}

func pinnedFile(t *testing.T, name string) []byte {
	t.Helper()
	file, err := os.ReadFile(path.Join(pinned, name))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func pins(t *testing.T) (all []pin) {
	t.Helper()
	names, err := fs.Glob(os.DirFS(pinned), "*.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		for line := range bytes.Lines(pinnedFile(t, name)) {
			var p pin
			if err := json.Unmarshal(line, &p); err != nil {
				t.Fatal(err)
			}
			all = append(all, p)
		}
	}
	return all
}

// wantPixels paints a work. The pictures that don't travel with it are in the pinned folder.
func wantPixels(t *testing.T, work stored.Work, want string) {
	t.Helper()
	pictures := make([]*image.NRGBA, len(work.Recipe.Pictures))
	for i, p := range work.Recipe.Pictures {
		var (
			file []byte
			err  error
		)
		if i < len(work.Files) && work.Files[i] != nil {
			file = work.Files[i]
		} else {
			file = pinnedFile(t, p.Gallery)
		}
		if pictures[i], _, err = decode.Picture(p.Title(), file); err != nil {
			t.Fatal(err)
		}
	}
	result, err := new(core.Studio).Render(t.Context(), work.Recipe, pictures...)
	if err != nil {
		t.Fatal(err)
	}
	if got := digest.Of(result); got != want {
		t.Errorf("the pixels are %s, and were %s", got, want)
	}
}

func TestPinnedRecipes(t *testing.T) {
	for _, p := range pins(t) {
		t.Run(p.Name, func(t *testing.T) { wantPixels(t, stored.Work{Recipe: p.Recipe}, p.Pixels) })
	}
}

// The files were saved by the release that introduced their version. The PNG is the result of all three.
func TestPinnedLinksProjectsAndPNGs(t *testing.T) {
	for _, name := range []string{"v1-paint", "v1-insert", "v2-paint", "v2-analogy", "v2-grow"} {
		saved, _, err := decode.Picture(name, pinnedFile(t, name+".png"))
		if err != nil {
			t.Fatal(err)
		}
		for _, form := range []string{".link", ".impasto", ".png"} {
			t.Run(name+form, func(t *testing.T) {
				work, err := stored.Open(form, bytes.NewReader(pinnedFile(t, name+form)))
				if err != nil {
					t.Fatal(err)
				}
				wantPixels(t, work, digest.Of(saved))
			})
		}
	}
}
