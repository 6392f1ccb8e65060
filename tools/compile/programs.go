package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// programFolder keeps the programs between builds, so that Go links only those that changed.
const programFolder = "bin/wasm"

// buildPrograms compiles each folder of wasm/ to WebAssembly.
func buildPrograms() (files, error) {
	folders, err := os.ReadDir("wasm")
	if err != nil {
		return nil, err
	}
	programs := files{}
	for _, folder := range folders {
		name := folder.Name() + ".wasm"
		path := filepath.Join(programFolder, name)
		_, err := goCommand([]string{"GOOS=js", "GOARCH=wasm"}, "build", "-ldflags=-s -w", "-o", path, "./wasm/"+folder.Name())
		if err == nil {
			programs[name], err = os.ReadFile(path)
		}
		if err != nil {
			return nil, err
		}
	}
	return programs, nil
}

func goCommand(environment []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), environment...), os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", strings.Join(args, " "), err)
	}
	return strings.TrimSpace(string(out)), nil
}
