// Package picture tells what a picture file is, and whether Impasto takes it,
// from its header. Packages decode and encode deal in pixels.
package picture

import (
	"fmt"
	"io"
	"math"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/jpeg"
)

// The limits on a picture.
const (
	// MaxKeptPixels is the size past which a picture is scaled down as it is read.
	MaxKeptPixels = 50_000_000
	// MaxPixels is the size past which a picture is refused.
	MaxPixels = 250_000_000
	// MaxBytes is the length past which a file is refused.
	MaxBytes = 300_000_000
)

const million = 1e6

// A File is read at any offset, so that a refusal costs only its header.
// *bytes.Reader and *io.SectionReader are Files.
type File interface {
	io.ReaderAt
	Size() int64
}

// A Header describes a picture that Impasto takes.
type Header struct {
	// Format is JPEG, PNG, GIF, BMP, WebP, TIFF, AVIF or HEIC.
	Format string
	// Width and Height are the picture's size when it stands upright.
	Width, Height int
	// HasRecipe says that the file is a PNG that carries the recipe that painted it.
	// [impasto/core/recipe/stored.Open] reads that.
	HasRecipe bool
}

// Inspect reads a file's header, and checks that the file is a whole picture
// within the limits. The content decides the format; the name serves the error,
// which is a sentence for the user.
func Inspect(name string, file File) (Header, error) {
	h, facts, err := readHeader(name, file)
	if err == nil && !facts.Whole() && (h.Format != fileheader.JPEG || lacksData(file)) {
		return Header{}, fmt.Errorf("%s %w", name, fileheader.ErrCutShort)
	}
	return h, err
}

// lacksData decodes a JPEG that has no end marker. Some cameras leave out only that.
func lacksData(file File) bool {
	content := make([]byte, file.Size())
	n, _ := file.ReadAt(content, 0)
	return jpeg.CutShort(content[:n])
}

// A Reader is who should decode a file on a web page.
type Reader int

// The readers.
const (
	// Browser is the browser, if it can.
	Browser Reader = iota
	// BrowserAsStored is the browser with no change of colours. It serves a PNG without a profile,
	// whose note on gamma a browser would obey and package decode ignores.
	BrowserAsStored
	// Decoder is package decode, since some browser would show another picture than the file holds.
	Decoder
)

// InspectForPage is Inspect for a program that has a browser decode its pictures, and should stay small.
// It leaves a JPEG without an end marker for the Decoder to judge.
func InspectForPage(name string, file File) (Header, Reader, error) {
	h, facts, err := readHeader(name, file)
	if err != nil {
		return h, Browser, err
	}
	switch whole := facts.Whole(); {
	case !whole && h.Format != fileheader.JPEG:
		return Header{}, Browser, fmt.Errorf("%s %w", name, fileheader.ErrCutShort)
	case !whole || facts.BrowsersDiffer:
		return h, Decoder, nil
	case h.Format == fileheader.PNG && facts.Profile == nil:
		return h, BrowserAsStored, nil
	}
	return h, Browser, nil
}

func readHeader(name string, file File) (Header, *fileheader.Facts, error) {
	if file.Size() > MaxBytes {
		return Header{}, nil, fmt.Errorf("%s is too large: the limit for a file is %d MB; save a smaller copy",
			name, int(MaxBytes/million))
	}
	facts, err := fileheader.Read(file, file.Size())
	if err != nil {
		return Header{}, nil, fmt.Errorf("%s %w", name, err)
	}
	if stored := (Header{Width: facts.Stored.X, Height: facts.Stored.Y}); stored.pixels() > MaxPixels {
		return Header{}, nil, fmt.Errorf("%s has too many pixels: %d×%d is %.0f megapixels, and the limit is %d; save a smaller copy",
			name, stored.Width, stored.Height, math.Ceil(stored.pixels()/million), int(MaxPixels/million))
	}
	h := Header{facts.Format, facts.Width, facts.Height, facts.Recipe != nil}
	if facts.Turned() {
		h.Width, h.Height = h.Height, h.Width
	}
	return h, facts, nil
}

func (h Header) pixels() float64 { return float64(h.Width) * float64(h.Height) }

// Kept returns the size at which the picture is used: its own, or the largest
// of its shape within MaxKeptPixels.
func (h Header) Kept() (width, height int) {
	if h.pixels() <= MaxKeptPixels {
		return h.Width, h.Height
	}
	scale := math.Sqrt(MaxKeptPixels / h.pixels())
	shrink := func(side int) int { return min(max(1, int(float64(side)*scale)), MaxKeptPixels) }
	return shrink(h.Width), shrink(h.Height)
}

// Notice returns a sentence, without its full stop, that tells the user that the named picture
// was scaled down. It is empty if it was not.
func (h Header) Notice(name string) string {
	if h.pixels() <= MaxKeptPixels {
		return ""
	}
	width, height := h.Kept()
	return fmt.Sprintf("%s was scaled down from %d×%d to %d×%d, to stay within %d megapixels",
		name, h.Width, h.Height, width, height, int(MaxKeptPixels/million))
}
