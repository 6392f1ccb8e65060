package main

import (
	"cmp"
	"fmt"
	"image"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"impasto/core/picture/encode"
	"impasto/core/recipe"
	"impasto/tools/internal/draft"
)

// The formats, named by their usual extensions.
const (
	pngFormat  = ".png"
	jpegFormat = ".jpg"
)

var formats = map[string]string{".png": pngFormat, ".jpg": jpegFormat, ".jpeg": jpegFormat}

func (o *order) setFormat(name string) error {
	if o.format = formats["."+strings.ToLower(name)]; o.format == "" {
		return fmt.Errorf("must be png or jpeg, not %.40q", name)
	}
	return nil
}

func formatByExtension(path string) string { return formats[strings.ToLower(filepath.Ext(path))] }

// formatOf goes by the extension, and by --format where there is none.
func (o *order) formatOf(path string) (string, error) {
	format := formatByExtension(path)
	info, err := os.Stat(path)
	switch {
	case format != "" && o.format != "" && format != o.format:
		return "", misuse("--format contradicts the extension of %s", path)
	case format != "":
		return format, nil
	case o.format != "" || path == standard || err == nil && !info.Mode().IsRegular():
		return cmp.Or(o.format, pngFormat), nil
	}
	return "", misuse("-o %s: the name must end in .png, .jpg or .jpeg", path)
}

func newEncoder(w io.Writer, format string, size image.Point, opaque bool, r *recipe.Recipe) *encode.Writer {
	if format == jpegFormat {
		return encode.NewJPEG(w, size, encode.DefaultQuality)
	}
	return encode.NewPNG(w, size, opaque, r)
}

// An output is a file being written, or standard output.
type output interface {
	io.Writer
	Commit() error
	Discard()
}

type stream struct{ io.Writer }

func (stream) Commit() error { return nil }
func (stream) Discard()      {}

// create starts an output that is none of the inputs and none of the other outputs.
func (p *painter) create(path string) (output, error) {
	if err := p.claim(path); err != nil {
		return nil, err
	}
	if path == standard {
		return stream{p.stdout}, nil
	}
	return draft.Create(path)
}

func (p *painter) claim(path string) error {
	if target, err := os.Stat(path); err == nil && target.Mode().IsRegular() && path != standard {
		if slices.ContainsFunc(p.sources, func(source fs.FileInfo) bool { return os.SameFile(source, target) }) {
			return fmt.Errorf("%s is an input, and is never overwritten; choose another name for the output", path)
		}
	}
	place, _ := filepath.Abs(path) // It fails only where nothing can be written either.
	if slices.Contains(p.claimed, place) {
		return misuse("two outputs go to %s; give each its own name", path)
	}
	p.claimed = append(p.claimed, place)
	return nil
}

// protect keeps every output from overwriting a file.
func (p *painter) protect(path string) {
	info, err := os.Stat(path)
	if file, ok := p.stdin.(*os.File); ok && path == standard {
		info, err = file.Stat()
	}
	if err == nil {
		p.sources = append(p.sources, info)
	}
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir() && path != standard
}
