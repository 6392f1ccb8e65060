package browser

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
)

// downloadGap keeps a tab below ten downloads a second, past which Chromium drops them without a word.
const downloadGap = 120 * time.Millisecond

// Download returns the file that act makes the page download.
func (t *Tab) Download(act func()) (name string, content []byte) {
	t.reporter.Helper()
	folder, err := os.MkdirTemp("", "download")
	t.check("making a folder for a download", err)
	defer os.RemoveAll(folder)
	_, err = chromedp.CallBrowser(t.Context, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: folder, BrowserContextID: chromedp.FromContext(t.Context).BrowserContextID,
	})
	t.check("allowing downloads", err)

	time.Sleep(time.Until(t.downloaded.Add(downloadGap)))
	act()
	for deadline := time.Now().Add(t.Patience); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		// Chromium writes under a name of its own, and renames the file once it is whole.
		entries, _ := os.ReadDir(folder)
		if len(entries) != 1 || strings.HasSuffix(entries[0].Name(), ".crdownload") || strings.HasPrefix(entries[0].Name(), ".") {
			continue
		}
		if content, _ := os.ReadFile(filepath.Join(folder, entries[0].Name())); len(content) > 0 {
			t.downloaded = time.Now()
			return entries[0].Name(), content
		}
	}
	t.check("waiting for a download", errors.New("none came; the alert says: "+t.Alert()))
	return "", nil
}

// Save presses Save and returns the pixels of the file.
func (t *Tab) Save() *image.NRGBA {
	t.reporter.Helper()
	name, content := t.Download(func() { t.Click("#save") })
	saved, err := png.Decode(bytes.NewReader(content))
	t.check("reading "+name, err)
	if pixels, ok := saved.(*image.NRGBA); ok {
		return pixels
	}
	pixels := image.NewNRGBA(saved.Bounds())
	draw.Draw(pixels, pixels.Rect, saved, image.Point{}, draw.Src)
	return pixels
}
