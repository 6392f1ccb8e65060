// Package fileheader reads what a picture file says about itself, without
// decoding a pixel: its format, size, orientation and colour space.
package fileheader

import (
	"errors"
	"image"
	"io"
)

// The formats that Read knows, by the names people use.
const (
	JPEG = "JPEG"
	PNG  = "PNG"
	GIF  = "GIF"
	BMP  = "BMP"
	WebP = "WebP"
	TIFF = "TIFF"
	AVIF = "AVIF"
	HEIC = "HEIC"
)

// Why a file can't be read. Each completes the sentence "NAME ...".
var (
	ErrCutShort = errors.New("is cut short; copy or download it again")
	errDamaged  = errors.New("is damaged; export it again from the original")
	errRaw      = errors.New("is a camera raw file; export it as JPEG or TIFF first")
)

// Unsupported is the error for a sound file of a kind that is not read, such as "a lossless JPEG".
type Unsupported string

func (u Unsupported) Error() string {
	return "is " + string(u) + ", which is not supported; export it again as an ordinary JPEG or PNG"
}

// Facts are the contents of a picture's header.
type Facts struct {
	Format string
	// Width and Height are the size that is shown, before Orientation applies.
	Width, Height int
	// Stored is the size of the samples, and Corner where the part that is shown starts in them.
	Stored, Corner image.Point
	// Orientation is EXIF's number, 1 to 8, or 0 when the file gives none.
	Orientation int
	// Profile is the ICC profile. In a PNG it is still compressed.
	Profile []byte
	// Video is how a HEIC, AVIF or PNG file codes its colours, if it says so.
	Video *Video
	// Recipe is the JSON that a PNG saved by Impasto carries ahead of its pixels, or nil.
	Recipe []byte
	// BrowsersDiffer says that some browser would show another picture than the file holds, with no error.
	BrowsersDiffer bool

	// whole reports whether the file runs to the end that its header promises.
	whole func() bool
}

// Turned reports whether standing the picture upright swaps its sides.
func (f *Facts) Turned() bool { return f.Orientation >= 5 }

// Whole reports whether the file runs to its end. It may read all of it. For a JPEG it only looks for the
// end marker, without which the data may still be complete.
func (f *Facts) Whole() bool { return f.whole == nil || f.whole() }

var readers = map[string]func(*source, *Facts) error{
	JPEG: readJPEG, PNG: readPNG, GIF: readGIF, BMP: readBMP,
	WebP: readWebP, TIFF: readTIFF, HEIC: readHEIF,
}

// Read reads the header of a file of the given size. The content decides the format.
func Read(file io.ReaderAt, size int64) (*Facts, error) {
	s := &source{file: file, size: size}
	format, err := sniff(s.bytes(0, min(size, sniffLength)))
	if s.err != nil {
		return nil, s.err
	}
	if err != nil {
		return nil, err
	}
	facts := &Facts{Format: format}
	err = readers[format](s, facts)
	switch {
	case s.err != nil:
		return nil, s.err
	case err != nil:
		return nil, err
	case facts.Width <= 0 || facts.Height <= 0:
		return nil, errDamaged
	}
	if facts.Stored == (image.Point{}) {
		facts.Stored = image.Pt(facts.Width, facts.Height)
	}
	facts.BrowsersDiffer = facts.BrowsersDiffer || facts.Video.HDR()
	return facts, nil
}
