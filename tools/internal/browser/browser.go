// Package browser drives the page in headless Chromium, as a user would, for the tests and the benchmark.
package browser

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/systeminfo"
	"github.com/chromedp/chromedp"
)

// ErrMissing says that there is no browser to drive.
var ErrMissing = errors.New("found no Chromium or Chrome; install one, or name it in $CHROMIUM")

// A Browser is a running Chromium.
type Browser struct {
	ctx  context.Context
	stop context.CancelFunc
}

// Launch starts Chromium, with any further flags, such as "disable-3d-apis" or "js-flags=…".
func Launch(flags ...string) (*Browser, error) {
	program, err := find()
	if err != nil {
		return nil, err
	}
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(program),
		chromedp.Flag("enable-unsafe-swiftshader", true), // WebGL on a machine without a GPU
		// Each window would draw its unseen address bar in processes of its own, at most of a second a tab.
		chromedp.Flag("disable-features", "Translate,InitialWebUI,PreloadTopChromeWebUI,WebUIReloadButton,"+
			"WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup"),
	})
	for _, flag := range flags {
		if name, value, ok := strings.Cut(flag, "="); ok {
			options = append(options, chromedp.Flag(name, value))
		} else {
			options = append(options, chromedp.Flag(name, true))
		}
	}
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, _ := chromedp.NewContext(allocator)
	if err := chromedp.Do(ctx); err != nil {
		stop()
		return nil, fmt.Errorf("starting %s: %w", program, err)
	}
	return &Browser{ctx, stop}, nil
}

func find() (string, error) {
	for _, name := range []string{
		os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome",
		"/Applications/Chromium.app/Contents/MacOS/Chromium", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", ErrMissing
}

// Close ends the browser and its tabs.
func (b *Browser) Close() {
	_ = chromedp.Cancel(b.ctx) // stop kills a browser that won't close
	b.stop()
}

// Usage is what the processes that hold tabs, with their workers, have used.
type Usage struct {
	// Memory is the resident bytes of the largest now, and Peak the most that any has had. Only Linux tells them.
	Memory, Peak int64
	// CPU is the seconds of them all.
	CPU float64
}

// Usage measures the tabs. For the figures of one tab, open no other.
func (b *Browser) Usage() (Usage, error) {
	var usage Usage
	info, err := chromedp.CallBrowser(b.ctx, systeminfo.GetProcessInfo, cdp.Empty{})
	for _, process := range info.ProcessInfo {
		if process.Type != "renderer" {
			continue
		}
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.ID))
		usage.Memory = max(usage.Memory, bytesIn(status, "VmRSS"))
		usage.Peak = max(usage.Peak, bytesIn(status, "VmHWM"))
		usage.CPU += process.CPUTime
	}
	return usage, err
}

func bytesIn(status []byte, field string) int64 {
	match := regexp.MustCompile(field + `:\s*(\d+) kB`).FindSubmatch(status)
	if match == nil {
		return 0
	}
	kilobytes, _ := strconv.ParseInt(string(match[1]), 10, 64)
	return kilobytes << 10
}
