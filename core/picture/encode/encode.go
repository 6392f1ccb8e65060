// Package encode writes pictures as PNG or JPEG, a band of rows at a time, so
// that a large result need never be held whole. It writes no metadata but a
// PNG's recipe.
package encode

import (
	"cmp"
	"fmt"
	"image"
	"io"
	"runtime"
	"sync"
)

// stripRows is how many rows are compressed as one, on one core. The strips
// don't depend on the bands or the cores, and so neither does the file. It is a
// multiple of the height of JPEG's blocks.
const stripRows = 64

// A strip is some rows of the picture, and what they compress to.
type strip struct {
	pixels *image.NRGBA // with the picture's coordinates
	above  []uint8      // the row before the first, or zeros
	coded  []byte
	sum    uint32 // the format's checksum of this strip alone
	err    error
}

// A format codes the strips of one file.
type format interface {
	// compress may run on several strips at once.
	compress(s *strip)
	// write takes the compressed strips in order, the first with the file's header and the last with its end.
	write(w io.Writer, s *strip) error
}

// A Writer takes a picture's rows from top to bottom and writes its file. [NewPNG] and [NewJPEG]
// make one. After a fault it writes no more, and each call returns that fault.
type Writer struct {
	w       io.Writer
	format  format
	size    image.Point
	y       int      // the next row to come
	pending []*strip // taken and not yet written; only the last may lack rows
	last    []uint8  // the last row of the last full strip
	err     error
}

func newWriter(w io.Writer, size image.Point, f format) *Writer {
	if size.X < 1 || size.Y < 1 {
		return &Writer{err: fmt.Errorf("a picture of %d×%d pixels can't be saved", size.X, size.Y)}
	}
	return &Writer{w: w, format: f, size: size, last: make([]uint8, 4*size.X)}
}

// Write takes the picture's next rows. A band has the picture's width and any
// height; where its bounds start doesn't matter. It is not kept.
func (w *Writer) Write(band *image.NRGBA) error {
	if w.err == nil && (band.Rect.Dx() != w.size.X || w.y+band.Rect.Dy() > w.size.Y) {
		w.err = fmt.Errorf("a band of %v doesn't fit at row %d of a picture of %v", band.Rect.Size(), w.y, w.size)
	}
	for i := 0; i < band.Rect.Dy() && w.err == nil; i++ {
		w.add(band.Pix[i*band.Stride:][:4*w.size.X])
	}
	return w.err
}

func (w *Writer) add(row []uint8) {
	if w.y%stripRows == 0 {
		bounds := image.Rect(0, w.y, w.size.X, min(w.y+stripRows, w.size.Y))
		w.pending = append(w.pending, &strip{pixels: image.NewNRGBA(bounds), above: w.last})
	}
	pixels := w.pending[len(w.pending)-1].pixels
	kept := pixels.Pix[pixels.PixOffset(0, w.y):][:len(row)]
	copy(kept, row)
	if w.y++; w.y < pixels.Rect.Max.Y {
		return
	}
	w.last = kept
	if w.y == w.size.Y || len(w.pending) == runtime.GOMAXPROCS(0) {
		w.flush()
	}
}

func (w *Writer) flush() {
	var group sync.WaitGroup
	for _, s := range w.pending {
		group.Go(func() { w.format.compress(s) })
	}
	group.Wait()
	for _, s := range w.pending {
		if w.err = cmp.Or(w.err, s.err); w.err == nil {
			w.err = w.format.write(w.w, s)
		}
	}
	w.pending = nil
}

// Close reports the first fault, or that rows are missing. It doesn't close the underlying writer.
func (w *Writer) Close() error {
	if w.err == nil && w.y < w.size.Y {
		w.err = fmt.Errorf("the picture ended after %d of its %d rows", w.y, w.size.Y)
	}
	return w.err
}

func (w *Writer) whole(m *image.NRGBA) error {
	if err := w.Write(m); err != nil {
		return err
	}
	return w.Close()
}
