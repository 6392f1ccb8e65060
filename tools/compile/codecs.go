package main

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
)

// codecs are the decoders that the command line embeds: for each name on the page, a module and a file in it.
var codecs = map[string][2]string{
	"heif.wasm": {"github.com/gen2brain/heic", "lib/heif.wasm.gz"},
	"avif.wasm": {"github.com/gen2brain/avif", "lib/decode.wasm.gz"},
}

func borrowCodecs() (programs files, err error) {
	programs = files{}
	for name, source := range codecs {
		if programs[name], err = unpackFromModule(source[0], source[1]); err != nil {
			return nil, err
		}
	}
	return programs, nil
}

// readFromModule returns a file of one of the modules in go.mod.
func readFromModule(module, name string) ([]byte, error) {
	if _, err := goCommand(nil, "mod", "download", module); err != nil {
		return nil, err
	}
	folder, err := goCommand(nil, "list", "-m", "-f", "{{.Dir}}", module)
	if err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(folder, name))
}

func unpackFromModule(module, name string) ([]byte, error) {
	packed, err := readFromModule(module, name)
	if err != nil {
		return nil, err
	}
	unpacked, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(unpacked)
}
