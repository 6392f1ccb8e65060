package main

import (
	"fmt"
	"io"
	"os"
	"strings"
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
	const width = 40
	if b.items > 1 {
		fraction = (float64(b.item) + fraction) / float64(b.items)
	}
	filled := int(fraction * width)
	row := fmt.Sprintf("%s%s %3d%%", strings.Repeat("█", filled), strings.Repeat("░", width-filled), int(fraction*100))
	if b.items > 1 {
		row += fmt.Sprintf("  %d of %d", b.item+1, b.items)
	}
	if row != b.shown {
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
