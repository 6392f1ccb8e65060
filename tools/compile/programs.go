package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// programFolder keeps the programs between builds, so that Go links only those that changed.
const programFolder = "bin/wasm"

// target leaves out two parts of Go's runtime that serve many cores and many small objects.
// The programs have neither, and the download is smaller without.
var target = []string{"GOOS=js", "GOARCH=wasm", "GOEXPERIMENT=nogreenteagc,nosizespecializedmalloc"}

// coldPackages run seldom, so inlining would only make them larger.
var coldPackages = []string{
	"context", "fmt", "internal/fmtsort", "internal/strconv", "os", "reflect", "strconv", "syscall", "time",
	"impasto/core/internal/container", "impasto/core/recipe", "impasto/wasm/internal/...",
}

// buildPrograms compiles each folder of wasm/ to WebAssembly.
func buildPrograms() (files, error) {
	folders, err := os.ReadDir("wasm")
	if err != nil {
		return nil, err
	}
	build := []string{"build", "-ldflags=-s -w"}
	for _, pattern := range coldPackages {
		build = append(build, "-gcflags="+pattern+"=-l")
	}
	programs := files{}
	for _, folder := range folders {
		if folder.Name() == "internal" {
			continue
		}
		name := folder.Name() + ".wasm"
		path := filepath.Join(programFolder, name)
		_, err := goCommand(target, append(build, "-o", path, "./wasm/"+folder.Name())...)
		if err == nil {
			programs[name], err = os.ReadFile(path)
		}
		if err == nil {
			programs[name], err = joinSegments(programs[name])
		}
		if err != nil {
			return nil, err
		}
	}
	return programs, nil
}

// borrowLibheif returns the HEIC decoder that the command line embeds.
func borrowLibheif() (files, error) {
	const module = "github.com/gen2brain/heic"
	if _, err := goCommand(nil, "mod", "download", module); err != nil {
		return nil, err
	}
	path, err := goCommand(nil, "list", "-m", "-f", "{{.Dir}}/lib/heif.wasm.gz", module)
	if err != nil {
		return nil, err
	}
	packed, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	unpacked, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	program, err := io.ReadAll(unpacked)
	return files{"heif.wasm": program}, err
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
