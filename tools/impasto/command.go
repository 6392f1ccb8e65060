package main

import (
	"context"
	"fmt"
	"runtime"
	"strings"

	"impasto/core"
	"impasto/internal/plaintext"
)

// A command is one verb of the program.
type command struct {
	name, operands, summary string
	// options are the command's flags. They write to what run reads.
	options []option
	run     func(ctx context.Context, l line) error
}

func (c *console) commands() (all []command) {
	for _, spec := range core.Methods() {
		all = append(all, c.methodCommand(spec))
	}
	return append(all, c.renderCommand(), c.siteCommand(), c.serveCommand())
}

func (c *console) dispatch(ctx context.Context, l line) error {
	if len(l.words) > 0 && l.words[0] == "help" {
		l.words, l.flags = l.words[1:], []flag{{name: "help"}}
	}
	switch {
	case l.has("version"):
		_, err := fmt.Fprintf(c.stdout, "impasto %s (%s, %s/%s, %s kernels)\n",
			version, runtime.Version(), runtime.GOOS, runtime.GOARCH, core.Kernels())
		return err
	case len(l.words) == 0 && l.has("help"):
		return c.overview()
	case len(l.words) == 0:
		return misuse("give a command, as in: impasto paint PHOTO PAINTING -o OUT.png; see impasto --help")
	}
	var names []string
	for _, cmd := range c.commands() {
		switch {
		case cmd.name != plaintext.Keyword(l.words[0]):
			names = append(names, cmd.name)
		case l.has("help"):
			return c.explain(cmd)
		default:
			l.command, l.words = cmd.name, l.words[1:]
			return cmd.run(ctx, l)
		}
	}
	return misuse("there is no command %.40q; choose one of %s", l.words[0], strings.Join(names, ", "))
}
