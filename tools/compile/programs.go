package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"impasto/tools/internal/postlink"
)

// programFolder keeps the programs between builds, so that Go links only those that changed.
const programFolder = "bin/wasm"

// target leaves out two parts of Go's runtime that serve many cores and many small objects.
// The programs have neither, and the download is smaller without.
var target = []string{"GOOS=js", "GOARCH=wasm", "GOEXPERIMENT=nogreenteagc,nosizespecializedmalloc"}

// coldPackages run seldom, so inlining would only make them larger.
var coldPackages = []string{
	"context", "fmt", "internal/fmtsort", "internal/strconv", "os", "reflect", "strconv", "syscall", "time",
	"impasto/core/internal/pixel/fileheader", "impasto/core/recipe", "impasto/wasm/internal/...",
	"impasto/core/internal/run/...", "impasto/core/method/paint/internal/look", "impasto/core/method/paint/internal/canvas", "impasto/core/method/paint/internal/label",
}

// buildPrograms compiles each folder of wasm/ to WebAssembly. The worker is built twice: worker.wasm has
// only what the first result needs, and full-worker.wasm has everything.
func buildPrograms() (files, error) {
	folders, err := os.ReadDir("wasm")
	if err != nil {
		return nil, err
	}
	programs := files{}
	for _, folder := range folders {
		switch name := folder.Name(); name {
		case "internal":
		case "worker":
			err = cmp.Or(programs.build("worker.wasm", name, "paintonly"), programs.build("full-worker.wasm", name, ""))
		default:
			err = programs.build(name+".wasm", name, "")
		}
		if err != nil {
			return nil, err
		}
	}
	return programs, nil
}

func (f files) build(name, folder, tags string) error {
	path := filepath.Join(programFolder, name)
	build := []string{"build", "-ldflags=-s -w", "-tags=" + tags, "-o", path}
	for _, pattern := range coldPackages {
		build = append(build, "-gcflags="+pattern+"=-l")
	}
	if _, err := goCommand(target, append(build, "./wasm/"+folder)...); err != nil {
		return err
	}
	program, err := os.ReadFile(path)
	if err == nil {
		f[name], err = postlink.Optimise(program)
	}
	return err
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
