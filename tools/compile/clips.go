package main

import (
	"fmt"
	"os"
)

// mediabunny reads and writes clips' files. The Makefile has npm install it.
const mediabunny = "node_modules/mediabunny"

func hasMediabunny() bool {
	_, err := os.Stat(mediabunny)
	return err == nil
}

// codecScript returns the source of the worker that decodes and encodes clips.
func codecScript() string {
	if hasMediabunny() {
		return "site/clip/codec/worker.ts"
	}
	return "site/clip/codec/absent.ts"
}

func warnWithoutClips() {
	if !hasMediabunny() {
		fmt.Fprintln(os.Stderr, "compile: clips are left out of the page, since they need the npm package mediabunny; install npm and build again")
	}
}
