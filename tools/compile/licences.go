package main

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
)

// gatherLicences returns, as one file, the licences and notices of all that the page and the command
// line are built from. Most of them must go with every copy.
func gatherLicences() (files, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	page, err := goCommand(target, "list", "-deps", "-f", format, "impasto/wasm/...")
	if err != nil {
		return nil, err
	}
	program, err := goCommand(nil, "list", "-deps", "-tags", "nodynamic", "-f", format, "impasto/tools/impasto")
	if err != nil {
		return nil, err
	}
	root, err := goCommand(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	folders := map[string]string{"Go": root}
	if hasMediabunny() {
		folders["mediabunny (its source is at https://github.com/Vanilagy/mediabunny)"] = mediabunny
	}
	for line := range strings.SplitSeq(page+"\n"+program, "\n") {
		if module, folder, ok := strings.Cut(line, "\t"); ok {
			folders[module] = folder
		}
	}
	text, err := appendCodecNotice([]byte("Impasto is built with the works below, each under its own terms.\n"))
	if err != nil {
		return nil, err
	}
	for _, module := range slices.Sorted(maps.Keys(folders)) {
		if text, err = appendLicences(text, module, os.DirFS(folders[module])); err != nil {
			return nil, err
		}
	}
	return files{"licences.txt": text}, nil
}

// appendLicences also looks one folder down, where a module keeps those of the code that it embeds.
func appendLicences(text []byte, module string, folder fs.FS) ([]byte, error) {
	for _, pattern := range []string{"LICENSE*", "NOTICE*", "*/LICENSE*"} {
		names, _ := fs.Glob(folder, pattern) // fails only for a bad pattern
		for _, name := range names {
			licence, err := fs.ReadFile(folder, name)
			if err != nil {
				return nil, err
			}
			text = fmt.Appendf(text, "\n==== %s: %s ====\n\n%s", module, name, licence)
		}
	}
	return text, nil
}
