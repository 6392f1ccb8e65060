//go:build js

// The file worker writes picture files and ZIPs, reads and writes links and projects, and finds
// faces. It is apart from the worker so that the first result needn't wait
// for its download.
package main

import (
	"bufio"
	"io"

	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// chunkBytes is how much of a file is read, or sent to the page, at a time.
const chunkBytes = 1 << 20

func main() {
	host.Handle(protocol.Encode, encodeRows)
	host.Handle(protocol.Zip, archive)
	host.Handle(protocol.Abstract, drawAbstract)
	host.Handle(protocol.Op[suspect, any](protocol.Unpack), unpack)
	host.Handle(protocol.Op[address, any](protocol.Follow), follow)
	host.Handle(protocol.Op[document, any](protocol.Link), writeLink)
	host.Handle(protocol.Op[document, any](protocol.Project), writeProject)
	host.Handle(protocol.Faces, findFaces)
	host.Serve()
	select {}
}

// yield makes the call's answer a file.
func yield(c *host.Call, write func(io.Writer) error) (none protocol.None, err error) {
	w := bufio.NewWriterSize(c, chunkBytes)
	if err := write(w); err != nil {
		return none, err
	}
	return none, w.Flush()
}
