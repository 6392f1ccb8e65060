package stored

import (
	"archive/zip"
	"bytes"
	"cmp"
	"fmt"
	"testing"

	"impasto/core"
	"impasto/core/internal/testkit/fuzztest"
)

// pack makes a ZIP of names and contents in turn.
func pack(t *testing.T, entries ...string) []byte {
	t.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for i := 0; i < len(entries); i += 2 {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: entries[i]})
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(w, entries[i+1])
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

// declare makes a ZIP whose entries claim the given sizes.
func declare(t *testing.T, name string, sizes ...uint64) []byte {
	t.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, size := range sizes {
		if _, err := archive.CreateRaw(&zip.FileHeader{Name: name, UncompressedSize64: size}); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestProjectPackedAgainByHand(t *testing.T) {
	text, photo := string(fixture(t, "v1.json")), string(example().Files[0])
	opens(t, pack(t, "__MACOSX/work/._recipe.json", "junk", "work/", "", "work/recipe.json", text, "work/pictures/1-a.png", photo), example())
	opens(t, pack(t, "recipe.json", "\ufeff"+text, `pictures\1-a.png`, photo), example())
}

func TestBadProjectsNameTheCause(t *testing.T) {
	for _, name := range []string{"../a", "/a", `..\a`, "pictures/../../a", `C:\a`} {
		refused(t, pack(t, "recipe.json", "{}", name, ""), "leaves its folder")
	}
	refused(t, pack(t, "a.jpg", ""), "holds no recipe.json")
	refused(t, declare(t, "a", 250e6, 250e6, 250e6), "unpacks past the limit of 600 MB")
	refused(t, declare(t, "a", 1<<63, 1<<63), "unpacks past the limit of 600 MB")
	refused(t, declare(t, "a", 301e6), "unpacks past the limit of 300 MB")
	refused(t, declare(t, "recipe.json", 9<<20), "recipe is too large")
	refused(t, declare(t, "recipe.json", 1<<20), "damaged")
	refused(t, declare(t, "a", make([]uint64, maxEntries+1)...), "too many entries")
	refused(t, declare(t, "a", make([]uint64, 50*maxEntries)...), "too many entries")

	whole := project(t, example())
	refused(t, bytes.Replace(whole, []byte("photo's"), []byte("Photo's"), 1), "damaged")
	for length := 2; length < len(whole); length += 7 {
		refused(t, whole[:length], "cut short")
	}
}

func FuzzOpen(f *testing.F) {
	samples := [][]byte{fixture(f, "v1.impasto"), fixture(f, "v1.json"), fixture(f, "v2.json"), fixture(f, "v1.png")}
	fuzztest.Run(f, samples, 300, func(t *testing.T, file []byte) {
		w, err := Open("a", bytes.NewReader(file))
		spec, _ := core.Describe(w.Recipe.Method)
		if fault := cmp.Or(err, spec.Validate(w.Recipe)); fault != nil && len(fault.Error()) > 1000 {
			t.Errorf("the message is %.100s…", fault)
		}
		if err == nil {
			once := project(t, w)
			if again, err := Open("a", bytes.NewReader(once)); err != nil || !bytes.Equal(project(t, again), once) {
				t.Errorf("the work doesn't survive being saved again: %v", err)
			}
		}
	})
}
