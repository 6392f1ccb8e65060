// Package server serves a static site to this computer alone.
package server

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"io/fs"
	"net"
	"net/http"
	"net/url"
	"path"
	"strings"
	"time"
)

// Files are a site's files by their slash-separated names. An *os.Root gives those of one folder,
// and follows no link out of it.
type Files interface {
	ReadFile(name string) ([]byte, error)
}

// types covers what a system's own table may lack or, on Windows, have wrong.
var types = map[string]string{
	".js":          "text/javascript; charset=utf-8",
	".css":         "text/css; charset=utf-8",
	".wasm":        "application/wasm",
	".webmanifest": "application/manifest+json",
}

// Handler serves the files, but none that is hidden, and lists no folder.
func Handler(files Files) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		name := strings.TrimPrefix(r.URL.Path, "/")
		if name == "" || strings.HasSuffix(name, "/") {
			name += "index.html"
		}
		switch {
		case !isLocal(r.Host):
			http.Error(w, "This server answers only as localhost or 127.0.0.1.", http.StatusForbidden)
		case r.Method != http.MethodGet && r.Method != http.MethodHead:
			w.Header().Set("Allow", "GET, HEAD")
			http.Error(w, "This server only hands out files.", http.StatusMethodNotAllowed)
		case !fs.ValidPath(name) || strings.Contains("/"+name, "/.") || strings.Contains(name, `\`):
			http.NotFound(w, r)
		default:
			serveFile(w, r, files, name)
		}
	}
}

// isLocal turns away a web page that has pointed its own host name at this computer.
func isLocal(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	return name == "localhost" || strings.HasSuffix(name, ".localhost") || net.ParseIP(name) != nil
}

func serveFile(w http.ResponseWriter, r *http.Request, files Files, name string) {
	content, err := files.ReadFile(name)
	if err != nil {
		if _, err := files.ReadFile(name + "/index.html"); err == nil {
			http.Redirect(w, r, r.URL.EscapedPath()+"/", http.StatusFound)
		} else if page, err := files.ReadFile("404.html"); err == nil {
			w.Header().Set("Content-Type", "text/html; charset=utf-8")
			w.WriteHeader(http.StatusNotFound)
			_, _ = w.Write(page) // It fails only if the browser has gone.
		} else {
			http.NotFound(w, r)
		}
		return
	}
	if kind, ok := types[path.Ext(name)]; ok {
		w.Header().Set("Content-Type", kind)
	}
	w.Header().Set("Cache-Control", "no-cache")
	w.Header().Set("ETag", fmt.Sprintf(`"%x-%x"`, len(content), crc32.ChecksumIEEE(content)))
	w.Header().Set("X-Content-Type-Options", "nosniff")
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
}
