//go:build js

package main

import (
	"archive/zip"
	"fmt"
	"io"
	"path"
	"strings"
	"time"

	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// archive puts the call's files in a ZIP. They are pictures, so it doesn't compress them.
func archive(c *host.Call, _ protocol.None) (protocol.None, error) {
	return yield(c, func(w io.Writer) error {
		entries, taken, buffer := zip.NewWriter(w), map[string]bool{}, make([]byte, chunkBytes)
		for i, file := range c.Files {
			entry, err := entries.CreateHeader(&zip.FileHeader{Name: freeName(file.Name, taken), Modified: time.Now()})
			if err == nil {
				_, err = io.CopyBuffer(entry, c.Reader(i), buffer)
			}
			if err != nil {
				return err
			}
		}
		return entries.Close()
	})
}

// freeName adds a number to a name that is taken, in any case of its letters.
func freeName(wanted string, taken map[string]bool) string {
	wanted = strings.NewReplacer("/", "_", `\`, "_").Replace(wanted)
	name, extension := wanted, path.Ext(wanted)
	for n := 2; taken[strings.ToLower(name)]; n++ {
		name = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(wanted, extension), n, extension)
	}
	taken[strings.ToLower(name)] = true
	return name
}
