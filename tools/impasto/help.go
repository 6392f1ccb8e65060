package main

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

const introduction = `Impasto paints a photo with a painting's own brushwork.

Usage:
  impasto METHOD PHOTO PAINTING -o OUT [FLAG]...
  impasto METHOD CLIP PAINTING -o OUT.mp4 [FLAG]...
  impasto render PROJECT_OR_LINK -o OUT [FLAG]...
  impasto site OUT_DIR [--gallery DIR] [--url ADDRESS] [--no-museums]
  impasto serve [DIR] [--port N] [--no-museums]
  impasto --version

Commands:
`

const conclusion = `
Flags may stand anywhere; impasto COMMAND --help lists them.
Exit status: 0 done, 1 bad input, 2 bad usage.
`

func (c *console) overview() error {
	const indent = 13
	page := introduction
	for _, cmd := range c.commands() {
		page += entry(cmd.name, cmd.summary, indent)
	}
	_, err := io.WriteString(c.stdout, page+conclusion)
	return err
}

func (c *console) explain(cmd command) error {
	const indent = 24
	page := fmt.Sprintf("%s\nUsage:\n  impasto %s %s [FLAG]...\n\nFlags:\n", wrap("", cmd.summary, 0), cmd.name, cmd.operands)
	for _, o := range cmd.options {
		term := "--" + o.name + " " + o.operand
		for short, long := range shortNames {
			if long == o.name {
				term = "-" + short + ", " + term
			}
		}
		page += entry(term, o.help, indent)
	}
	_, err := io.WriteString(c.stdout, page)
	return err
}

// entry sets a term beside its description, or above it if it is too long.
func entry(term, description string, indent int) string {
	term = "  " + strings.TrimSpace(term)
	if len(term) >= indent {
		return term + "\n" + wrap("", description, indent)
	}
	return wrap(term, description, indent)
}

// wrap continues a row with a text, from a column up to a terminal's usual width.
func wrap(row, text string, indent int) (lines string) {
	const width = 80
	for word := range strings.FieldsSeq(text) {
		if utf8.RuneCountInString(row+word) > width {
			lines, row = lines+strings.TrimRight(row, " ")+"\n", ""
		}
		row = fmt.Sprintf("%-*s%s ", indent, row, word)
	}
	return lines + strings.TrimRight(row, " ") + "\n"
}
