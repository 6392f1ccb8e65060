// Samples writes the built-in gallery: paintings and a photo that it draws, photos from
// the golang.org/x/image module, and a demo of each method.
//
//	go run ./tools/samples OUT_DIR
package main

import (
	"bytes"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"impasto/core/picture/encode"
	"impasto/internal/abstract"
)

const (
	drawn = "Drawn by Impasto's own code"
	lent  = "From the test data of golang.org/x/image, by the Go Authors (BSD 3-Clause licence)"
)

// A sample is one file of the gallery.
type sample struct {
	path, title, credit string
	content             func() ([]byte, error)
}

// samples are in the order of the shelf. The page opens on the first of each folder.
var samples = []sample{
	{"photos/balloons.jpg", "Balloons at sunrise", drawn, asJPEG(balloons)},
	{"photos/gophers.png", "Three gophers", lent, testdata("blue-purple-pink-large.png")},
	{"photos/gopher.jpg", "Gopher", lent, testdata("go-turns-two-280x360.jpeg")},
	{"photos/rose.png", "Rose, cut out", lent, testdata("yellow_rose.png")},
	{"paintings/autumn.jpg", "Red trees in the wind, in oil", drawn, asJPEG(autumn)},
	{"paintings/pointillist.jpg", "Harbour at sunset, in dots", drawn, asJPEG(pointillist)},
	{"paintings/watercolour.jpg", "Poppies, in watercolour", drawn, asJPEG(watercolour)},
	{"paintings/ink.jpg", "Pine above the mist, in ink", drawn, asJPEG(ink)},
	{"paintings/oil.jpg", "Wind over the wheat, in oil", drawn, asJPEG(oil)},
	{"paintings/abstract-1.jpg", "Abstract 1", drawn, expression(1)},
	{"paintings/abstract-2.jpg", "Abstract 2", drawn, expression(2)},
	{"paintings/abstract-3.jpg", "Abstract 3", drawn, expression(3)},
	{"paintings/abstract-4.jpg", "Abstract 4", drawn, expression(4)},
}

func main() {
	if len(os.Args) != 2 || strings.HasPrefix(os.Args[1], "-") {
		fmt.Fprintln(os.Stderr, "usage: samples OUT_DIR")
		os.Exit(2)
	}
	if err := writeGallery(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, "samples:", err)
		os.Exit(1)
	}
}

func writeGallery(folder string) error {
	var (
		credits strings.Builder
		group   errgroup.Group
	)
	for _, s := range slices.Concat(samples, demoSamples()) {
		fmt.Fprintf(&credits, "%s | %s | %s\n", s.path, s.title, s.credit)
		group.Go(func() error { return s.write(folder) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, "credits.txt"), []byte(credits.String()), 0o644)
}

func (s sample) write(folder string) error {
	content, err := s.content()
	if err != nil {
		return err
	}
	path := filepath.Join(folder, s.path)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(path, content, 0o644)
}

func asJPEG(draw func() *image.NRGBA) func() ([]byte, error) {
	return func() ([]byte, error) {
		var file bytes.Buffer
		err := encode.JPEG(&file, draw(), encode.DefaultQuality)
		return file.Bytes(), err
	}
}

func expression(seed uint64) func() ([]byte, error) {
	return asJPEG(func() *image.NRGBA { return abstract.Draw(seed, width, height) })
}

// imageModule finds golang.org/x/image, and downloads it if need be.
var imageModule = sync.OnceValues(func() (string, error) {
	const module = "golang.org/x/image"
	if out, err := exec.Command("go", "mod", "download", module).CombinedOutput(); err != nil {
		return "", fmt.Errorf("downloading %s: %w: %s", module, err, out)
	}
	out, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", module).Output()
	return strings.TrimSpace(string(out)), err
})

func testdata(name string) func() ([]byte, error) {
	return func() ([]byte, error) {
		folder, err := imageModule()
		if err != nil {
			return nil, err
		}
		return os.ReadFile(filepath.Join(folder, "testdata", name))
	}
}
