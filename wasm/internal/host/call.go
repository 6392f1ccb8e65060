//go:build js

package host

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io"

	"impasto/core/picture"
	"impasto/wasm/internal/leanjson"
	"impasto/wasm/internal/protocol"
)

// A Call is one request of the page. As a context, it ends when the page cancels it.
type Call struct {
	context.Context
	protocol.Header

	id      int32
	cancel  context.CancelFunc
	decoded chan string // the browser's fault, or ""
	percent int
}

// Reader reads the call's i-th file.
func (c *Call) Reader(i int) *io.SectionReader {
	return io.NewSectionReader(blob{c, i}, 0, c.Files[i].Size)
}

type blob struct {
	call *Call
	file int
}

func (b blob) ReadAt(into []byte, offset int64) (int, error) {
	n := int(read(b.call.id, int32(b.file), float64(offset), first(into), uint32(len(into))))
	if n < len(into) {
		return n, fmt.Errorf("the browser can no longer read %s; choose it again", b.call.Files[b.file].Name)
	}
	return n, nil
}

// Decode has a reader fill a picture from the call's i-th file, scaled down from its whole size.
func (c *Call) Decode(i int, into *image.NRGBA, whole image.Point, reader picture.Reader) error {
	decode(c.id, int32(i), first(into.Pix), int32(into.Rect.Dx()), int32(into.Rect.Dy()), int32(whole.X), int32(whole.Y), int32(reader))
	if fault := <-c.decoded; fault != "" {
		return errors.New(fault)
	}
	return nil
}

// Report sends the page an event of this call.
func (c *Call) Report(r protocol.Report) { c.Attach(r, nil) }

// Attach is Report with some bytes.
func (c *Call) Attach(r protocol.Report, bytes []byte) { c.ReportBytes(r.Kind, r.Detail, bytes) }

// ReportBytes is Attach for an event given by its name.
func (c *Call) ReportBytes(kind string, detail any, bytes []byte) {
	report(c.id, kind, string(leanjson.Append(nil, detail)), first(bytes), uint32(len(bytes)), 0, 1)
}

// AttachRows is Report with a picture's rows.
func (c *Call) AttachRows(r protocol.Report, m *image.NRGBA) {
	report(c.id, r.Kind, string(leanjson.Append(nil, r.Detail)), first(m.Pix), uint32(4*m.Rect.Dx()), uint32(m.Stride), uint32(m.Rect.Dy()))
}

// Notice tells the user of something that is no error.
func (c *Call) Notice(sentence string) { c.Report(protocol.Notice.With(sentence)) }

// Progress reports how much is done, whenever that makes another whole percent.
func (c *Call) Progress(fraction float64) {
	if percent := int(100 * fraction); percent > c.percent {
		c.percent = percent
		c.Report(protocol.Progress.With(percent))
	}
}

// Write adds to the file that the call yields. Each write is a message to the page.
func (c *Call) Write(chunk []byte) (int, error) {
	c.Attach(protocol.Chunk.With(protocol.None{}), chunk)
	return len(chunk), nil
}
