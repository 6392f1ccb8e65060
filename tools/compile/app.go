package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// What the page is made of, by the name that each part gets. Every folder of wasm/ is added as NAME.wasm.
var (
	// scripts and assets go in the release's folder. A script's style sheets become NAME.css.
	scripts = map[string]string{
		"page":    "site/page.ts",
		"wall":    "site/museums/wall.ts",
		"clip":    "site/clip/clips.ts",
		"codec":   codecScript(),
		"camera":  "site/camera/camera.ts",
		"worker":  "site/workers/worker.ts",
		"decoder": "site/workers/decoder.ts",
		"frame":   "site/stage/frame.ts",
	}
	assets = []string{"site/icon.svg", "site/icons.svg", "site/stage/frame.html"}
	// rootScripts stand beside index.html.
	rootScripts = map[string]string{"sw": "site/offline/worker.ts"}
)

// files holds contents by name.
type files map[string][]byte

// compile writes index.html and, in a folder named after their content, the files that it loads.
// A browser's cache can thus never pair the page of one release with the workers of another.
func compile(out string) error {
	warnWithoutClips()
	release, err := compileRelease()
	if err != nil {
		return err
	}
	root, err := bundle(rootScripts)
	if err != nil {
		return err
	}
	page, err := os.ReadFile("index.html")
	if err != nil {
		return err
	}
	folder := "app-" + release.digest()
	root["index.html"] = bytes.ReplaceAll(page, []byte(`="app/`), []byte(`="`+folder+"/"))

	earlier, _ := filepath.Glob(filepath.Join(out, "app-*")) // fails only for a bad pattern
	for _, path := range earlier {
		if err := os.RemoveAll(path); err != nil {
			return err
		}
	}
	if err := release.write(filepath.Join(out, folder)); err != nil {
		return err
	}
	return root.write(out)
}

func compileRelease() (files, error) {
	release, err := bundle(scripts)
	if err != nil {
		return nil, err
	}
	for _, path := range assets {
		if release[filepath.Base(path)], err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	for _, build := range []func() (files, error){buildPrograms, borrowCodecs, borrowCascade, gatherLicences} {
		more, err := build()
		if err != nil {
			return nil, err
		}
		maps.Copy(release, more)
	}
	return release, nil
}

func (f files) digest() string {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(f)) {
		fmt.Fprintln(hash, name, len(f[name]))
		hash.Write(f[name])
	}
	return fmt.Sprintf("%.5x", hash.Sum(nil))
}

func (f files) write(folder string) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	for name, content := range f {
		if err := os.WriteFile(filepath.Join(folder, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
