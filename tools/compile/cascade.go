package main

import (
	"strings"

	"impasto/internal/pico"
)

// borrowCascade returns the face detector's trees, from the module that has them.
func borrowCascade() (files, error) {
	module, _, _ := strings.Cut(pico.Module, "@")
	cascade, err := readFromModule(module, pico.CascadeFile)
	return files{pico.PageFile: cascade}, err
}
