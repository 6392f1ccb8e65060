package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/term"
)

// A bar shows progress on one line of a terminal. It uses no escape codes, so any terminal will do.
type bar struct {
	terminal io.Writer
	// item and items say which of several pictures is being painted, counting from 0.
	item, items int
	shown       string
}

func (b *bar) show(fraction float64) {
	if b.items > 1 {
		b.draw((float64(b.item)+fraction)/float64(b.items), fmt.Sprintf("  %d of %d", b.item+1, b.items))
	} else {
		b.draw(fraction, "")
	}
}

// showFrames shows how many of about so many frames are done, and the time left. A total of 0 or less is not known.
func (b *bar) showFrames(done, total int, spent time.Duration) {
	switch {
	case b.terminal == nil:
	case total <= 0:
		b.draw(0, fmt.Sprintf("  frame %d", done))
	default:
		total = max(total, done)
		left := int(spent.Seconds()*float64(total-done)/float64(done) + 0.5)
		b.draw(float64(done)/float64(total), fmt.Sprintf("  frame %d of %d, %d:%02d left", done, total, left/60, left%60))
	}
}

func (b *bar) draw(fraction float64, remark string) {
	const width = 40
	filled := int(fraction * width)
	row := fmt.Sprintf("%s%s %3d%%%s", strings.Repeat("█", filled), strings.Repeat("░", width-filled), int(fraction*100), remark)
	if row = fmt.Sprintf("%-*s", utf8.RuneCountInString(b.shown), row); row != b.shown {
		b.shown = row
		fmt.Fprint(b.terminal, "\r", row)
	}
}

func (b *bar) clear() {
	if b.shown != "" {
		fmt.Fprint(b.terminal, "\r", strings.Repeat(" ", utf8.RuneCountInString(b.shown)), "\r")
		b.shown = ""
	}
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
