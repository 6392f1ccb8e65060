//go:build js

package main

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/png"
	"io"
	"math"
	"runtime"
	"slices"

	"impasto/core/picture"
)

const (
	// shelfBudget is how many bytes of pictures stay decoded beside those that a call uses.
	shelfBudget = 32 << 20
	// decodersAtOnce lets a photo and a painting decode side by side, and no more: each holds a
	// second copy of its pixels meanwhile.
	decodersAtOnce = 2
	// headBytes is how far into a PNG its profile and its recipe are looked for.
	headBytes = 1 << 20
)

// A shelf keeps decoded pictures by ID.
type shelf struct {
	held     []decoded // least recently used first
	decoders turns
}

type decoded struct {
	id     string
	pixels *image.NRGBA
}

func newShelf() shelf { return shelf{decoders: make(turns, decodersAtOnce)} }

// pictures returns the pixels of a call's recipe.
func (s *shelf) pictures(ctx context.Context, c *call) (all []*image.NRGBA, err error) {
	all = make([]*image.NRGBA, len(c.Recipe.Pictures))
	for i := range all {
		if all[i] = s.remove(c.Files[i].ID); all[i] == nil {
			if all[i], _, err = s.decode(ctx, c, i); err != nil {
				return nil, err
			}
		}
		s.held = append(s.held, decoded{c.Files[i].ID, all[i]})
	}
	s.trim(len(all))
	return all, nil
}

func (s *shelf) remove(id string) (pixels *image.NRGBA) {
	if i := slices.IndexFunc(s.held, func(d decoded) bool { return d.id == id }); i >= 0 {
		pixels = s.held[i].pixels
		s.held = slices.Delete(s.held, i, i+1)
	}
	return pixels
}

// trim keeps the latest few pictures, and as many others as fit the budget.
func (s *shelf) trim(latest int) {
	total := 0
	for i := len(s.held) - 1 - latest; i >= 0; i-- {
		if total += len(s.held[i].pixels.Pix); total > shelfBudget {
			s.held = slices.Delete(s.held, 0, i+1)
			return
		}
	}
}

// decode checks a call's i-th file and has the browser read it.
func (s *shelf) decode(ctx context.Context, c *call, i int) (*image.NRGBA, picture.Header, error) {
	name := c.Files[i].Name
	header, err := picture.Inspect(name, c.reader(i))
	if err == nil {
		err = s.decoders.take(ctx)
	}
	if err != nil {
		return nil, header, err
	}
	defer s.decoders.release()

	kept := c.affordable(image.Pt(header.Kept()))
	if 4*kept.X*kept.Y > shelfBudget {
		s.trim(decodersAtOnce)
		runtime.GC() // The last large photo's memory then serves this one.
	}
	pixels := image.NewNRGBA(image.Rectangle{Max: kept})
	// A browser obeys a PNG's gamma note, which the CLI ignores; only a profile counts in both.
	plainPNG := header.Format == "PNG" && !hasProfile(head(c.reader(i)))
	hostDecode(c.id, int32(i), first(pixels.Pix), int32(kept.X), int32(kept.Y), !plainPNG)
	switch fault := <-c.decoded; fault {
	case "":
	case "damaged":
		return nil, header, picture.Damaged(name, header)
	case "translucent":
		if plainPNG {
			pixels = exactly(c.reader(i), pixels)
		}
	default:
		return nil, header, errors.New(fault)
	}
	return pixels, header, nil
}

// affordable returns the largest size of a shape within the call's bound on pixels.
func (c *call) affordable(size image.Point) image.Point {
	if c.Pixels == 0 || size.X*size.Y <= c.Pixels {
		return size
	}
	scale := math.Sqrt(float64(c.Pixels) / float64(size.X*size.Y))
	return image.Pt(max(1, int(float64(size.X)*scale)), max(1, int(float64(size.Y)*scale)))
}

func head(file *io.SectionReader) []byte {
	start := make([]byte, min(headBytes, file.Size()))
	n, _ := file.ReadAt(start, 0)
	return start[:n]
}

func hasProfile(png []byte) bool {
	chunks, _, _ := bytes.Cut(png, []byte("IDAT"))
	return bytes.Contains(chunks, []byte("iCCP"))
}

// exactly reads a translucent PNG again, because a canvas multiplies colours by their alpha and so
// rounds them. Where that would not give the same picture, the canvas's stands.
func exactly(file *io.SectionReader, rounded *image.NRGBA) *image.NRGBA {
	content := make([]byte, file.Size())
	if _, err := file.ReadAt(content, 0); err != nil || bytes.Contains(content, []byte("eXIf")) {
		return rounded
	}
	if shape, err := png.DecodeConfig(bytes.NewReader(content)); err != nil || shape.Width != rounded.Rect.Dx() {
		return rounded
	}
	stored, _ := png.Decode(bytes.NewReader(content))
	if exact, ok := stored.(*image.NRGBA); ok {
		return exact
	}
	return rounded
}
