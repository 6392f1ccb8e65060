package main

import (
	"fmt"
	"image"
	"image/jpeg"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"time"

	"golang.org/x/image/draw"
)

const impasto = "bin/impasto"

// run runs a program to its end, and returns its time and what it printed.
func run(command *exec.Cmd) (time.Duration, string) {
	start := time.Now()
	output, err := command.CombinedOutput()
	if err != nil {
		log.Panicf("%s: %v\n%s", command, err, output)
	}
	return time.Since(start), string(output)
}

func (b *bench) path(name string) string { return filepath.Join(b.folder, name) }

func (b *bench) findPair() {
	folder := os.Getenv("IMPASTO_PICTURES")
	if folder == "" {
		folder = "../shared/pictures"
	}
	b.photo, b.painting = filepath.Join(folder, "photos/town.jpg"), filepath.Join(folder, "paintings/starry-night.jpg")
	if _, err := os.Stat(b.photo); err != nil {
		fmt.Println("There is no", b.photo+", so this run uses a built-in pair.")
		b.photo, b.painting = b.resized("dist/gallery/photos/gopher.jpg", 1024, 768), "dist/gallery/paintings/oil.jpg"
	}
}

// resized writes a copy of a JPEG file at another size.
func (b *bench) resized(path string, width, height int) string {
	source := must(os.Open(path))
	picture, copied := must(jpeg.Decode(source)), image.NewRGBA(image.Rect(0, 0, width, height))
	check(source.Close())
	draw.ApproxBiLinear.Scale(copied, copied.Rect, picture, picture.Bounds(), draw.Src, nil)
	file := must(os.Create(b.path(fmt.Sprint(width, "-", filepath.Base(path)))))
	check(jpeg.Encode(file, copied, &jpeg.Options{Quality: 92}))
	check(file.Close())
	return file.Name()
}

func (b *bench) gmic() {
	b.peer, _ = run(exec.Command("gmic", b.photo, b.painting, "stylize[0]", "[1]", "-o[0]", b.path("gmic.png")))
	fmt.Printf("\nG'MIC's stylize: %.1f s\n", b.peer.Seconds())
}

func (b *bench) command(method, photo, painting string, flags ...string) *exec.Cmd {
	return exec.Command(impasto, append([]string{method, photo, painting, "-o", b.path("result.png")}, flags...)...)
}

// kernel runs the search kernel's own benchmark, natively and under WebAssembly in Node.js.
func (b *bench) kernel() {
	table("one 4×4 patch distance", "kernel", "plain Go loop", "ratio")
	run(exec.Command("go", "build", "-o", b.path("go_js_wasm_exec"), "./tools/wasmexec")) // Go looks for this name.
	path := "PATH=" + b.folder + string(os.PathListSeparator) + os.Getenv("PATH")
	for _, target := range [][]string{{"native"}, {"WebAssembly", "GOOS=js", "GOARCH=wasm", path}} {
		command := exec.Command("go", "test", "-run=^$", "-bench=Search", "./core/internal/numeric/kernel")
		command.Env = append(os.Environ(), target[1:]...)
		_, output := run(command)
		nanoseconds := func(name string) float64 {
			return must(strconv.ParseFloat(regexp.MustCompile(name + `\S*\s+\d+\s+(\S+) ns/op`).FindStringSubmatch(output)[1], 64))
		}
		fast, plain := nanoseconds("Search/kernel"), nanoseconds("Search/plain")
		row(target[0], fmt.Sprintf("%.1f ns", fast), fmt.Sprintf("%.0f ns", plain), fmt.Sprintf("%.0f×", plain/fast))
	}
}
