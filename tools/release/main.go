// Release builds the program for each system, and packs those and the site. The Makefile runs it
// from the top of the repository, after a build.
//
//	go run ./tools/release VERSION OUT_DIR
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"

	"impasto/tools/internal/draft"
)

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: release VERSION OUT_DIR")
		os.Exit(2)
	}
	if err := release(os.Args[1], os.Args[2]); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(version, out string) error {
	var sums []byte
	add := func(suffix string, files fs.FS, pack func(io.Writer, fs.FS) error) error {
		var archive bytes.Buffer
		if err := pack(&archive, files); err != nil {
			return err
		}
		name := fmt.Sprintf("impasto-%s-%s", version, suffix)
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive.Bytes()), name)
		fmt.Println(filepath.Join(out, name))
		return draft.WriteFile(filepath.Join(out, name), archive.Bytes())
	}
	scratch, err := os.MkdirTemp("", "impasto-release")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)

	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, processor := range []string{"amd64", "arm64"} {
			folder := filepath.Join(scratch, system+processor)
			if err := build(version, system, processor, folder); err != nil {
				return err
			}
			name := cmp.Or(map[string]string{"darwin": "macos"}[system], system) + "-" + processor
			if system == "windows" {
				err = add(name+".zip", os.DirFS(folder), packZIP)
			} else {
				err = add(name+".tar.gz", os.DirFS(folder), packTar)
			}
			if err != nil {
				return err
			}
		}
	}
	if err := add("site.zip", os.DirFS("dist"), packZIP); err != nil {
		return err
	}
	return draft.WriteFile(filepath.Join(out, "SHA256SUMS"), sums)
}

// build fills a folder with the program for one system, its manual, and the licences of what it is
// built with.
func build(version, system, processor, folder string) error {
	if err := os.CopyFS(filepath.Join(folder, "docs"), os.DirFS("docs")); err != nil {
		return err
	}
	licences, _ := filepath.Glob("dist/*/licences.txt") // The pattern is well formed.
	for _, path := range append(licences, "README.md") {
		text, err := os.ReadFile(path)
		if err == nil {
			err = draft.WriteFile(filepath.Join(folder, filepath.Base(path)), text)
		}
		if err != nil {
			return err
		}
	}
	cmd := exec.Command("go", "build", "-tags", "nodynamic", "-ldflags", "-s -w -X main.version="+version, "-o", folder, "./tools/impasto")
	cmd.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+processor, "CGO_ENABLED=0")
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("building for %s/%s: %w\n%s", system, processor, err, output)
	}
	return nil
}

func packZIP(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return cmp.Or(archive.AddFS(files), archive.Close())
}

func packTar(w io.Writer, files fs.FS) error {
	compressor := gzip.NewWriter(w)
	archive := tar.NewWriter(compressor)
	return cmp.Or(archive.AddFS(files), archive.Close(), compressor.Close())
}
