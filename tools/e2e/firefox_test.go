package e2e

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"testing"
)

func TestFirefoxSavesChromiumsPixels(t *testing.T) {
	photo, painting := smallPair(t)
	v := openPair(t, photo, painting)
	want := v.Save()
	v.Visit("about:blank")

	f := launchFirefox(t)
	f.call("WebDriver:Navigate", fields{"url": v.host.URL})
	f.call("WebDriver:ElementSendKeys", fields{"id": f.element("#photo"), "text": photo})
	f.call("WebDriver:ElementSendKeys", fields{"id": f.element("#painting"), "text": painting})
	eventually(t, "the picture is done", func() bool {
		if alert := f.eval(`document.querySelector("[role=alert]").textContent`); alert != "" {
			t.Fatal(alert)
		}
		return f.eval(`document.body.dataset.state`) == "done"
	})

	f.call("WebDriver:ElementClick", fields{"id": f.element("#save")})
	var saved []byte
	eventually(t, "a whole picture is saved", func() bool {
		names, _ := filepath.Glob(filepath.Join(f.downloads, "*.png"))
		for _, name := range names {
			saved, _ = os.ReadFile(name)
		}
		_, err := png.Decode(bytes.NewReader(saved))
		return err == nil
	})
	wantSame(t, "Firefox and Chromium", decodePicture(t, saved), want)
}
