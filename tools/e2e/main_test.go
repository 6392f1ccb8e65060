// Package e2e tests the built site in real browsers, beside the built command line. "make test"
// builds both first; without them or without Chromium, plain "go test" skips these tests.
package e2e

import (
	"errors"
	"os"
	"testing"

	"impasto/tools/internal/browser"
)

const (
	site    = "../../dist"
	program = "../../bin/impasto"
)

// chromium is shared by the tests, and started by the first that needs it.
var chromium *browser.Browser

// lazyOptimiser has V8 optimise only the hottest functions. Most visits end before the rest would pay.
const lazyOptimiser = "js-flags=--wasm-tiering-budget=500000000"

func TestMain(m *testing.M) {
	m.Run()
	os.RemoveAll(smallSiteFolder)
	if chromium != nil {
		chromium.Close()
	}
}

func needSite(t *testing.T) {
	t.Helper()
	if _, err := os.Stat(site); err != nil {
		t.Skip("the site is not built; run make test")
	}
}

// launch starts a browser, which the caller closes.
func launch(t *testing.T, flags ...string) *browser.Browser {
	t.Helper()
	needSite(t)
	b, err := browser.Launch(flags...)
	if errors.Is(err, browser.ErrMissing) {
		t.Skip(err)
	}
	if err != nil {
		t.Fatal(err)
	}
	return b
}
