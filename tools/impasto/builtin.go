package main

import (
	"embed"
	"io/fs"
)

// The Makefile builds the page into app before it builds this program.
//
//go:embed all:app
var embedded embed.FS

// builtIn returns the page and its gallery. Plain "go build" leaves it empty.
func builtIn() fs.FS {
	app, _ := fs.Sub(embedded, "app") // fails only for an invalid path
	return app
}
