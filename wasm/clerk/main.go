//go:build js

// Clerk is the program that does the page's paperwork: it writes picture files and ZIPs, and reads
// and writes links and projects. It is apart from the worker so that the first result needn't wait
// for its download.
package main

import (
	"bufio"
	"io"

	"impasto/wasm/internal/host"
)

// chunkBytes is how much of a file is read, or sent to the page, at a time.
const chunkBytes = 1 << 20

func main() {
	host.Serve(map[string]host.Op{
		"encode":   host.Answer(encodeRows),
		"zip":      host.Answer(archive),
		"abstract": host.Answer(drawAbstract),
		"unpack":   host.Answer(unpack),
		"follow":   host.Answer(follow),
		"link":     host.Answer(writeLink),
		"project":  host.Answer(writeProject),
	})
	select {}
}

// yield makes the call's answer a file.
func yield(c *host.Call, write func(io.Writer) error) (any, error) {
	w := bufio.NewWriterSize(c, chunkBytes)
	if err := write(w); err != nil {
		return nil, err
	}
	return nil, w.Flush()
}
