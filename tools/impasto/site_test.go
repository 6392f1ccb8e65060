package main

import (
	"bufio"
	"bytes"
	"context"
	"html"
	"io"
	"net/http"
	"os"
	"regexp"
	"strings"
	"testing"
)

func textOf(name string) string { return string(must(os.ReadFile(name))) }

func TestSiteHasAPageForEachDemo(t *testing.T) {
	enter(t)
	const markup = `<script>alert("&")</script>`
	put("mine/paintings/été #1.png", paintingFile)
	put("mine/credits.txt", []byte("paintings/été #1.png | Summer | "+markup+"\nMy demo.impasto | "+markup))
	succeed(t, "paint photo.png painting.png -o want.png --seed 9 --project", "mine/My demo.impasto")
	succeed(t, "site out --gallery mine --url https://example.org/art")

	page := textOf("out/demos/my-demo/index.html")
	for _, want := range []string{`og:image" content="https://example.org/art/demos/my-demo/preview.jpg"`, "Summer", "&lt;script&gt;"} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %s", want)
		}
	}
	if strings.Contains(page+textOf("out/demos/index.html"), "<script") {
		t.Error("a title became markup")
	}
	if pixelsOf("out/demos/my-demo/preview.jpg").Rect.Dx() != 1024 {
		t.Error("the preview has another size")
	}
	link := html.UnescapeString(regexp.MustCompile(`href="([^"]*)">Open in the editor`).FindStringSubmatch(page)[1])
	if succeed(t, "render -o got.png --gallery out/gallery", link); !samePixels("got.png", "want.png") {
		t.Error("the demo's link gives other pixels")
	}
	if index := textOf("out/gallery/index.json"); !strings.Contains(index, "photos/p.png") || strings.Contains(index, "q.png") {
		t.Errorf("the shelf should have the built-in photos and the gallery's paintings: %s", index)
	}
}

func TestAHostCanTurnTheMuseumsOff(t *testing.T) {
	enter(t)
	for line, want := range map[string]bool{"site out": true, "site out --no-museums": false} {
		succeed(t, line)
		if index := textOf("out/gallery/index.json"); strings.Contains(index, "wikimedia") != want || !strings.Contains(index, "photos/p.png") {
			t.Errorf("after %s the catalogue is %s", line, index)
		}
	}
}

func TestSiteReplacesOnlyItsOwnFiles(t *testing.T) {
	enter(t)
	put("out/CNAME", []byte("example.org"))
	put("mine/photos/cat.png", photoFile)
	succeed(t, "site out --gallery mine")
	first := textOf("out/sw.js")
	succeed(t, "site out")
	if files := listing("out"); strings.Contains(files, "cat.png") || !strings.Contains(files, "CNAME") {
		t.Errorf("the folder holds %s", files)
	}
	if textOf("out/sw.js") == first {
		t.Error("a browser would keep the earlier release")
	}
	put("blog/index.html", []byte("mine"))
	fail(t, badInput, "is in the way", "site blog")
	fail(t, badInput, "over its gallery", "site out --gallery out/gallery")
	fail(t, badInput, "is no gallery", "site out --gallery blog")
	fail(t, badInput, "can't read nowhere", "site out --gallery nowhere")
	put("mine/photos/notes.jpg", []byte("<html>"))
	fail(t, badInput, "notes.jpg is a web page", "site out --gallery mine")
}

// serving runs the command until the test ends, and returns its address.
func serving(t *testing.T, line string) string {
	ctx, stop := context.WithCancel(t.Context())
	printed, stdout := io.Pipe()
	status := make(chan int, 1)
	go func() {
		defer stdout.Close()
		status <- (&console{stdout: stdout, stderr: stdout, app: testApp}).run(ctx, strings.Fields(line))
	}()
	t.Cleanup(func() { stop(); <-status })
	said := must(bufio.NewReader(printed).ReadString('\n'))
	address := regexp.MustCompile(`http://127\.0\.0\.1:\d+`).FindString(said)
	if address == "" {
		t.Fatalf("it said %q", said)
	}
	return address
}

func get(address, host string) (*http.Response, []byte) {
	request := must(http.NewRequest(http.MethodGet, address, nil))
	request.Host = host
	response := must(http.DefaultClient.Do(request))
	defer response.Body.Close()
	return response, must(io.ReadAll(response.Body))
}

func TestServeStaysInItsFolder(t *testing.T) {
	enter(t)
	for _, name := range []string{"secret.txt", "www/.git/config", "www/pictures/secret.txt"} {
		put(name, []byte("secret"))
	}
	put("www/index.html", []byte("home"))
	put("www/deep/index.html", []byte("deep"))
	put("www/a.wasm", []byte("\x00asm"))
	_ = os.Symlink("../secret.txt", "www/link.txt") // Where there are no links, there is nothing to follow.
	address := serving(t, "serve www --port 0")

	for path, want := range map[string]string{"/": "home", "/deep": "deep", "/a.wasm": "\x00asm"} {
		if _, body := get(address+path, ""); string(body) != want {
			t.Errorf("%s gives %q", path, body)
		}
	}
	if response, _ := get(address+"/a.wasm", ""); response.Header.Get("Content-Type") != "application/wasm" {
		t.Errorf("a.wasm comes as %s", response.Header.Get("Content-Type"))
	}
	for _, path := range []string{"/../secret.txt", "/%2e%2e/secret.txt", "/..%5csecret.txt", "/link.txt", "/.git/config", "/pictures/"} {
		if response, body := get(address+path, ""); response.StatusCode != http.StatusNotFound || bytes.Contains(body, []byte("secret")) {
			t.Errorf("%s gives %s", path, response.Status)
		}
	}
	if response, _ := get(address, "elsewhere.example"); response.StatusCode != http.StatusForbidden {
		t.Errorf("another host's name gives %s", response.Status)
	}
	port := address[strings.LastIndex(address, ":")+1:]
	fail(t, badInput, "--port "+port, "serve www --port "+port)
	fail(t, badInput, "nowhere", "serve nowhere --port 0")
}

func TestServeHoldsTheSiteThatSiteWrites(t *testing.T) {
	enter(t)
	succeed(t, "site out")
	address := serving(t, "serve --port 0")
	for name := range strings.FieldsSeq(listing("out")) {
		if _, body := get(address+"/"+name, ""); name[0] != '.' && string(body) != textOf("out/"+name) {
			t.Errorf("%s differs", name)
		}
	}
}

func TestSiteHasAPageForMissingFilesUnlessTheOwnerHas(t *testing.T) {
	enter(t)
	put("blog/404.html", []byte("mine"))
	succeed(t, "site blog")
	succeed(t, "site blog")
	succeed(t, "site out --url https://example.org/art")
	if textOf("blog/404.html") != "mine" || !strings.Contains(textOf("out/404.html"), `href="https://example.org/art/"`) {
		t.Errorf("the pages are %q and %q", textOf("blog/404.html"), textOf("out/404.html"))
	}
}
