package main

import (
	"os"
	"path/filepath"
	"strings"

	"impasto/internal/pico"
)

// borrowCascade returns the face detector's trees, from the module that has them.
func borrowCascade() (files, error) {
	module, _, _ := strings.Cut(pico.Module, "@")
	if _, err := goCommand(nil, "mod", "download", module); err != nil {
		return nil, err
	}
	folder, err := goCommand(nil, "list", "-m", "-f", "{{.Dir}}", module)
	if err != nil {
		return nil, err
	}
	cascade, err := os.ReadFile(filepath.Join(folder, pico.CascadeFile))
	return files{pico.PageFile: cascade}, err
}
