package main

import (
	"bytes"
	"image"
	"image/color"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"impasto/core"
	"impasto/core/picture/decode"
	"impasto/core/picture/encode"
	"impasto/internal/abstract"
)

// TestMain lets a test start this binary as the real program.
func TestMain(m *testing.M) {
	if os.Getenv("IMPASTO_TEST_MAIN") != "" {
		main()
	}
	os.Exit(m.Run())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func pngOf(m *image.NRGBA) []byte {
	var file bytes.Buffer
	must(0, encode.PNG(&file, m, nil))
	return file.Bytes()
}

var (
	photoFile    = pngOf(abstract.Draw(1, 96, 64))
	paintingFile = pngOf(abstract.Draw(2, 80, 100))

	testApp = fstest.MapFS{
		"index.html":              {Data: []byte("<body>the page</body>")},
		"sw.js":                   {Data: []byte("// the service worker")},
		"gallery/photos/p.png":    {Data: photoFile},
		"gallery/paintings/q.png": {Data: paintingFile},
	}
)

// halves is white on the left and black on the right.
func halves(width, height int) []byte {
	m := image.NewNRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		m.Set(i%width, i/width, color.Gray{Y: uint8(255 * (1 - 2*(i%width)/width))})
	}
	return pngOf(m)
}

// enter moves to a new folder that holds photo.png and painting.png.
func enter(t *testing.T) {
	t.Chdir(t.TempDir())
	put("photo.png", photoFile)
	put("painting.png", paintingFile)
}

func put(name string, content []byte) {
	must(0, os.MkdirAll(filepath.Dir(name), 0o777))
	must(0, os.WriteFile(name, content, 0o666))
}

func pixelsOf(name string) *image.NRGBA {
	m, _, err := decode.Picture(name, must(os.ReadFile(name)))
	return must(m, err)
}

func samePixels(a, b string) bool { return bytes.Equal(pixelsOf(a).Pix, pixelsOf(b).Pix) }

// listing names every file in and below a folder.
func listing(folder string) string {
	var names []string
	must(0, fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, name)
		}
		return err
	}))
	return strings.Join(names, " ")
}

type outcome struct {
	status         int
	stdout, stderr string
}

// impasto runs a command line, split at its spaces, and then any further arguments.
func impasto(t *testing.T, stdin []byte, line string, further ...string) outcome {
	var stdout, stderr bytes.Buffer
	c := &console{stdin: bytes.NewReader(stdin), stdout: &stdout, stderr: &stderr, app: testApp}
	status := c.run(t.Context(), append(strings.Fields(line), further...))
	return outcome{status, stdout.String(), stderr.String()}
}

func succeed(t *testing.T, line string, further ...string) outcome {
	t.Helper()
	o := impasto(t, nil, line, further...)
	if o.status != done {
		t.Fatalf("impasto %s %q: status %d: %s", line, further, o.status, o.stderr)
	}
	return o
}

// fail expects a status and one line that holds the words, and that no file appears.
func fail(t *testing.T, status int, words, line string, further ...string) {
	t.Helper()
	before := listing(".")
	o := impasto(t, nil, line, further...)
	if o.status != status || !strings.Contains(o.stderr, words) || strings.Count(o.stderr, "\n") != 1 || o.stdout != "" {
		t.Errorf("impasto %s %q gave %+v, want status %d and one line with %q", line, further, o, status, words)
	}
	if after := listing("."); after != before {
		t.Errorf("impasto %s left %s", line, after)
	}
}

func TestBadUsage(t *testing.T) {
	enter(t)
	const pair = "paint photo.png painting.png "
	for line, words := range map[string]string{
		"":                                                  "give a command",
		"piant photo.png":                                   `no command "piant"`,
		"paint photo.png -o x.png":                          "too few",
		pair:                                                "-o is missing",
		pair + "-o":                                         "--output needs a value",
		pair + "extra -o x.png":                             `"extra" is an argument too many`,
		pair + "-o x.gif":                                   "x.gif",
		pair + "-o x.png --format jpeg":                     "--format",
		pair + "-o x.png --force 1":                         "no flag --force",
		pair + "-o x.png --strength 2":                      "--strength must be a number from 0 to 1",
		pair + "-o x.png --strength NaN":                    "--strength",
		pair + "--strength -o x.png":                        "--strength needs a value",
		pair + "-o x.png --mask -q":                         "--mask needs a value",
		pair + "-o x.png --seed -1":                         "--seed",
		pair + "-o x.png --workers 0":                       "--workers",
		pair + "-o x.png --size 3":                          "--size",
		pair + "-o x.png --at 0.5,0.5":                      "no flag --at",
		pair + "-o x.png --guide photo.png":                 "--guide",
		pair + "-o x.png --guide a,b,heavy":                 "weight",
		pair + "-o x.png --project x.png":                   "two outputs",
		pair + "-o - --variations 2":                        "--variations",
		pair + "-o x.png --variations 2 --trace t":          "--trace",
		pair + "-o x.png" + strings.Repeat(" --also a", 20): "too many",
		"paint - - -o x.png":                                "only one input",
		"paint . painting.png -o x.png":                     "is a folder",
		"render -o x.png":                                   "too few",
		"site":                                              "too few",
		"site out --url example.org":                        "--url",
		"serve --port 70000":                                "--port",
	} {
		fail(t, badUsage, words, line)
	}
}

func TestHelpListsEveryFlagOnce(t *testing.T) {
	overview := succeed(t, "--help").stdout
	for _, cmd := range new(console).commands() {
		if !strings.Contains(overview, "\n  "+cmd.name+" ") {
			t.Errorf("the overview lacks %s", cmd.name)
		}
		help, names := succeed(t, "help "+cmd.name).stdout, []string{"help", "version"}
		for _, o := range cmd.options {
			if !strings.Contains(help, "--"+o.name) || slices.Contains(names, o.name) {
				t.Errorf("%s: --%s is missing from the help, or has two meanings", cmd.name, o.name)
			}
			if o.operand == "" && takes(o.name, "photo.png") {
				t.Errorf("%s: the switch --%s swallows the word after it", cmd.name, o.name)
			}
			names = append(names, o.name)
		}
	}
	if got := succeed(t, "--version").stdout; !strings.Contains(got, core.Kernels()) {
		t.Errorf("--version prints %q", got)
	}
}

func TestFlagsStandAnywhere(t *testing.T) {
	enter(t)
	put("-dashed.png", photoFile)
	succeed(t, "paint photo.png painting.png -o a.png --seed 3 --size 48 --detail 0.2 -q")
	succeed(t, "--seed=3 -q --output b.png paint --workers 5 --detail .2 -size 48 -- -dashed.png painting.png")
	if !bytes.Equal(must(os.ReadFile("a.png")), must(os.ReadFile("b.png"))) {
		t.Error("the files differ")
	}
	put("2024/cat.png", photoFile)
	succeed(t, "mingle --grey 2024 painting.png -o h --reverse false")
	if got := listing("h"); got != "cat.png" {
		t.Errorf("a switch before a folder with a number for its name gives %q", got)
	}
	if size := pixelsOf("a.png").Rect.Size(); size != image.Pt(48, 32) {
		t.Errorf("the size is %v", size)
	}
}

func TestSpellingIsForgiven(t *testing.T) {
	enter(t)
	succeed(t, "paint photo.png painting.png -o a.png --size 48 --colours 0.8 --look faithful")
	succeed(t, "Paint photo.png painting.png -o b.png --Size 48.0 --colors 0.8 --look Faithful")
	if !bytes.Equal(must(os.ReadFile("a.png")), must(os.ReadFile("b.png"))) {
		t.Error("the files differ")
	}
}
