package main

import (
	"fmt"
	"os"
	"reflect"
	"runtime"
	"time"

	"impasto/tools/internal/browser"
)

// size paints and saves photos of 4.8 and 48 megapixels, once each.
func (b *bench) size() {
	table("photo", "command line", "its peak", "page, drop to saved PNG", "the tab's peak")
	var program, page []time.Duration
	for _, size := range [][2]int{{2530, 1897}, {8000, 6000}} {
		photo := b.resized(b.photo, size[0], size[1])
		command := b.command("paint", photo, b.painting)
		took, _ := run(command)
		program = append(program, took)
		b.visit("paint", 0, func(chromium *browser.Browser, tab *browser.Tab) {
			preview := drop(tab, photo, b.painting).Done
			start := time.Now()
			tab.Download(func() { tab.Click("#save") })
			page = append(page, preview+time.Since(start))
			row(fmt.Sprintf("%.1f megapixels", float64(size[0]*size[1])/1e6), took, peakOf(command.ProcessState),
				page[len(page)-1], megabytes(must(chromium.Usage()).Peak))
		})
	}
	row("ratio", fmt.Sprintf("%.1f", ratioOf(program[1], program[0])), "", fmt.Sprintf("%.1f", ratioOf(page[1], page[0])), "")
}

// peakOf returns a finished program's most memory. The field is found by name, since Windows lacks it.
func peakOf(program *os.ProcessState) string {
	peak := reflect.ValueOf(program.SysUsage()).Elem().FieldByName("Maxrss")
	if !peak.IsValid() || runtime.GOOS != "linux" {
		return "not measured"
	}
	return megabytes(peak.Int() << 10)
}
