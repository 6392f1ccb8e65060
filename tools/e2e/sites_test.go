package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"impasto/internal/abstract"
)

// The pictures of smallGallery, by their paths in a recipe.
const (
	samplePhoto    = "photos/a.png"
	samplePainting = "paintings/b #1 (&).png"
)

func smallGallery(t *testing.T) map[string][]byte {
	picture := func(seed uint64) []byte {
		return contentOf(t, writePNG(t, "sample.png", abstract.Draw(seed, 200, 150)))
	}
	return map[string][]byte{samplePhoto: picture(5), samplePainting: picture(6)}
}

var smallSiteFolder string

// smallSite is the built page with smallGallery, whose pair is far quicker to paint than the true
// samples. The tests share it.
func smallSite(t *testing.T) string {
	t.Helper()
	if smallSiteFolder == "" {
		folder, err := os.MkdirTemp("", "site")
		if err != nil {
			t.Fatal(err)
		}
		smallSiteFolder = folder
		publish(t, folder, smallGallery(t))
	}
	return filepath.Join(smallSiteFolder, "out")
}

// publish writes a site with a copy of the program, in a folder outside the repository, and returns the site's own folder.
func publish(t *testing.T, folder string, gallery map[string][]byte) string {
	t.Helper()
	gallery["../impasto"] = contentOf(t, program)
	for name, content := range gallery {
		path := filepath.Join(folder, "gallery", name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, content, 0o755); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.Command("./impasto", "site", "out", "--gallery", "gallery")
	cmd.Dir = folder
	if text, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, text)
	}
	return filepath.Join(folder, "out")
}
