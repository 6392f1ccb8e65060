// Bench measures the page, the command line and G'MIC in one run, and prints Markdown.
//
//	bench [SECTION...]
//
// Run it from the project's root after make build. It reads photos/town.jpg and
// paintings/starry-night.jpg in $IMPASTO_PICTURES, or else in ../shared/pictures. Without those it
// uses a built-in pair at the same size.
package main

import (
	"fmt"
	"log"
	"os"
	"runtime"
	"slices"
	"time"

	"impasto/tools/internal/browser"
)

// runs is how often a figure is measured; the median counts.
const runs = 5

// A bench is one run's pictures, site and yardstick.
type bench struct {
	folder          string
	photo, painting string
	host            *browser.Host
	// peer is G'MIC's time for the pair.
	peer time.Duration
}

var sections = []struct {
	name    string
	measure func(*bench)
}{
	{"gmic", (*bench).gmic},
	{"paint", (*bench).paint},
	{"methods", (*bench).methods},
	{"example", (*bench).example},
	{"video", (*bench).video},
	{"edits", (*bench).edits},
	{"workers", (*bench).workers},
	{"kernel", (*bench).kernel},
	{"size", (*bench).size},
}

func main() {
	log.SetFlags(0)
	folder := must(os.MkdirTemp("", "impasto-bench"))
	b := &bench{folder: folder, host: browser.Serve("dist")}
	defer b.host.Close()
	defer func() { check(os.RemoveAll(folder)) }()
	b.findPair()
	fmt.Printf("%d cores, %s/%s\n", runtime.NumCPU(), runtime.GOOS, runtime.GOARCH)
	for _, section := range sections {
		if len(os.Args) == 1 || slices.Contains(os.Args[1:], section.name) {
			section.measure(b)
		}
	}
}

// A failed step panics, so that browsers are closed and files removed on the way out.
func check(err error) {
	if err != nil {
		log.Panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

// Helper and Fatalf make a bench a browser.Reporter.
func (*bench) Helper()                           {}
func (*bench) Fatalf(format string, args ...any) { log.Panicf(format, args...) }
