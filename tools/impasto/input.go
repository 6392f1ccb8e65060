package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"

	"impasto/core/picture"
	"impasto/core/picture/decode"
	"impasto/core/recipe"
	"impasto/tools/internal/fault"
)

// standard stands for standard input or output in the place of a path.
const standard = "-"

// An input is one of a recipe's pictures, on its way from a path to a file's content to pixels.
type input struct {
	recipe.Picture
	path   string // empty for one that came in a project or a link
	file   []byte
	pixels *image.NRGBA
}

func fromPath(role recipe.Role, path string) *input {
	return &input{Picture: recipe.Picture{Role: role, Name: filepath.Base(title(path))}, path: path}
}

// title is what messages call an input's path.
func title(path string) string {
	if path == standard {
		return "standard input"
	}
	return path
}

// decoded counts the pictures read so far. Their numbers serve as their IDs.
var decoded atomic.Uint64

// load decodes, all at once, the inputs that have no pixels yet.
func (p *painter) load() error {
	var group sync.WaitGroup
	notices, faults := make([]string, len(p.inputs)), make([]error, len(p.inputs))
	for i, in := range p.inputs {
		if in.pixels == nil {
			group.Go(func() {
				if notices[i], faults[i] = p.decode(in); faults[i] == nil {
					p.findFaces(in)
				}
			})
		}
	}
	group.Wait()
	if err := cmp.Or(faults...); err != nil {
		return err
	}
	for _, notice := range notices {
		p.notice(notice)
	}
	return nil
}

func (p *painter) decode(in *input) (notice string, err error) {
	name := cmp.Or(title(in.path), in.Title())
	if in.file == nil {
		err := p.open(in.path, func(file picture.File) error {
			if _, err := picture.Inspect(name, file); err != nil {
				return err
			}
			in.file = make([]byte, file.Size())
			if _, err := file.ReadAt(in.file, 0); err != nil {
				return fault.Reading(name, err)
			}
			return nil
		})
		if err != nil {
			return "", err
		}
	}
	pixels, header, err := decode.Picture(name, in.file)
	if err != nil {
		return "", err
	}
	in.pixels, in.ID = pixels, fmt.Sprint(decoded.Add(1))
	if p.project == "" {
		in.file = nil
	}
	return header.Notice(name), nil
}

// open lends out a file, standard input or a pipe for reading at any offset.
func (c *console) open(path string, use func(picture.File) error) error {
	stream := c.stdin
	if path != standard {
		file, err := os.Open(path)
		if err != nil {
			return fault.Reading(path, err)
		}
		defer file.Close()
		stream = file
	}
	if file, ok := stream.(*os.File); ok {
		switch info, err := file.Stat(); {
		case err != nil:
			return fault.Reading(title(path), err)
		case info.IsDir():
			return fault.Reading(title(path), errors.New("it is a folder, not a file"))
		case info.Mode().IsRegular():
			return use(io.NewSectionReader(file, 0, info.Size()))
		case isTerminal(file):
			return misuse("%s is the terminal; pipe a file in, or give its name", title(path))
		}
	}
	content, err := drain(stream)
	if err != nil {
		return fault.Reading(title(path), err)
	}
	return use(bytes.NewReader(content))
}

// drain reads a stream to its end, or to just past the limit on a file, which its reader then refuses.
func drain(stream io.Reader) ([]byte, error) {
	return io.ReadAll(io.LimitReader(stream, picture.MaxBytes+1))
}
