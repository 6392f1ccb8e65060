package face

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	_ "github.com/esimov/pigo/core" // A build thus downloads the module, and lists its licence.

	"impasto/internal/pico"
)

// Installed returns a detector with the cascade in Go's module cache, where building this package
// put it. A program that runs on other machines embeds that file, and calls [NewDetector].
func Installed() (*Detector, error) {
	file, err := fromCache(usualCache())
	if err != nil { // "go env -w" may have moved the cache, which only the slower question to Go reveals.
		if folder, fault := exec.Command("go", "env", "GOMODCACHE").Output(); fault == nil {
			file, err = fromCache(strings.TrimSpace(string(folder)))
		}
	}
	if err != nil {
		return nil, fmt.Errorf("the face cascade is not in Go's module cache; run: go mod download %s", pico.Module)
	}
	return NewDetector(file)
}

func usualCache() string {
	home, _ := os.UserHomeDir() // Without one, the file is not found.
	gopath, _, _ := strings.Cut(os.Getenv("GOPATH"), string(os.PathListSeparator))
	return cmp.Or(os.Getenv("GOMODCACHE"), filepath.Join(cmp.Or(gopath, filepath.Join(home, "go")), "pkg", "mod"))
}

func fromCache(folder string) ([]byte, error) {
	return os.ReadFile(filepath.Join(folder, pico.Module, pico.CascadeFile))
}
