// Wasmexec runs a Go program for WebAssembly in Node.js, rewritten as the page's programs are. It serves go test -exec.
//
//	wasmexec PROGRAM [ARGUMENT...]
package main

import (
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"impasto/tools/internal/postlink"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: wasmexec PROGRAM [ARGUMENT...]")
	}
	if err := run(os.Args[1], os.Args[2:]); err != nil {
		log.Fatal("wasmexec: ", err)
	}
}

func run(path string, arguments []string) error {
	module, err := os.ReadFile(path)
	if err == nil {
		module, err = postlink.Optimise(module)
	}
	if err != nil {
		return err
	}
	path += ".optimised"
	if err := os.WriteFile(path, module, 0o644); err != nil {
		return err
	}
	defer os.Remove(path)
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return err
	}
	runner := filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "go_js_wasm_exec")
	node := exec.Command(runner, append([]string{path}, arguments...)...)
	node.Stdout, node.Stderr = os.Stdout, os.Stderr
	return node.Run()
}
