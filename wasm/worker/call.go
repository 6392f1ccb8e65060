//go:build js

package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"image"
	"io"

	"impasto/core/recipe"
)

// chunkBytes is how much of a file goes to the page in one message.
const chunkBytes = 1 << 20

// A call is one request of the page. site/workers/protocol.ts says which fields each op reads.
type call struct {
	Op     string        `json:"op"`
	Recipe recipe.Recipe `json:"recipe"`
	// Files begins with the files of the recipe's pictures, in their order.
	Files []file `json:"files"`
	// Side bounds the long side of a preview.
	Side int `json:"side"`
	// Pixels bounds every picture's area once memory has run out. Zero means no bound.
	Pixels int    `json:"pixels"`
	Format string `json:"format"`
	Seed   uint32 `json:"seed"`
	Link   string `json:"link"`

	id      int32
	cancel  context.CancelFunc
	decoded chan string // the browser's fault, or ""
}

// A file is one that came with a call. Its bytes stay with the browser.
type file struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	Size int64  `json:"size"`
}

// reader reads the call's i-th file.
func (c *call) reader(i int) *io.SectionReader {
	return io.NewSectionReader(blob{c.id, int32(i)}, 0, c.Files[i].Size)
}

type blob struct{ call, file int32 }

func (b blob) ReadAt(into []byte, offset int64) (int, error) {
	n := int(hostRead(b.call, b.file, float64(offset), first(into), uint32(len(into))))
	if n < len(into) {
		return max(0, n), errors.New("the browser can no longer read the file; choose it again")
	}
	return n, nil
}

// report sends the page an event of this call.
func (c *call) report(kind string, detail any) { c.reportRows(kind, detail, nil, 0, 0, 0) }

func (c *call) notice(sentence string) { c.report("notice", sentence) }

// A region says where a picture that goes to the page belongs.
type region struct {
	X      int  `json:"x"`
	Y      int  `json:"y"`
	Size   size `json:"size"`
	Canvas size `json:"canvas"`
	Group  int  `json:"group"`
}

type size struct {
	Width  int `json:"width"`
	Height int `json:"height"`
}

func sizeOf(p image.Point) size { return size{p.X, p.Y} }

func (c *call) reportPicture(kind string, at region, m *image.NRGBA) {
	at.X, at.Y, at.Size = m.Rect.Min.X, m.Rect.Min.Y, sizeOf(m.Rect.Size())
	c.reportRows(kind, at, m.Pix, 4*m.Rect.Dx(), m.Stride, m.Rect.Dy())
}

func (c *call) reportRows(kind string, detail any, rows []byte, length, stride, count int) {
	text, err := json.Marshal(detail)
	if err != nil {
		text = []byte("null") // Only a NaN in a method's report gets here; the job can go on.
	}
	hostReport(c.id, kind, string(text), first(rows), uint32(length), uint32(stride), uint32(count))
}

// writeFile sends the page the file that the call yields.
func (c *call) writeFile(write func(io.Writer) error) error {
	w := bufio.NewWriterSize(chunks{c}, chunkBytes)
	if err := write(w); err != nil {
		return err
	}
	return w.Flush()
}

type chunks struct{ call *call }

func (c chunks) Write(chunk []byte) (int, error) {
	c.call.reportRows("chunk", nil, chunk, len(chunk), 0, 1)
	return len(chunk), nil
}
