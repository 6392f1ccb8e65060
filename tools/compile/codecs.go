package main

import (
	"bytes"
	"compress/gzip"
	_ "embed"
	"io"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"text/template"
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

// codecNotice has what the codecs' modules leave out: versions, sources, and libyuv's licence.
//
//go:embed codecs.txt
var codecNotice string

// appendCodecNotice takes the versions from the Makefiles that the codecs were built with.
func appendCodecNotice(text []byte) ([]byte, error) {
	facts := map[string]string{}
	for name, makefile := range map[string]string{"heif.wasm": "lib/Makefile", "avif.wasm": "lib/Makefile.decode"} {
		module := codecs[name][0]
		rules, err := readFromModule(module, makefile)
		if err != nil {
			return nil, err
		}
		for _, line := range regexp.MustCompile(`(?m)^(\w+_VERSION) = (\S+)`).FindAllStringSubmatch(string(rules), -1) {
			facts[line[1]] = line[2]
		}
		facts[path.Base(module)] = module
		if facts[path.Base(module)+"Version"], err = goCommand(nil, "list", "-m", "-f", "{{.Version}}", module); err != nil {
			return nil, err
		}
	}
	notice := bytes.NewBuffer(text)
	err := template.Must(template.New("").Option("missingkey=error").Parse(codecNotice)).Execute(notice, facts)
	return notice.Bytes(), err
}
