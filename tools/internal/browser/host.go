package browser

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
)

const subFolder = "/some/folder/"

// A Host is a plain file server on this machine that holds a site in a sub-folder.
type Host struct {
	// URL is the site's address, with a final slash.
	URL string

	server   *httptest.Server
	mu       sync.Mutex
	requests []string
	special  map[string]http.HandlerFunc
}

// Serve starts a host for the site in a folder.
func Serve(folder string) *Host {
	h := &Host{special: map[string]http.HandlerFunc{}}
	files := http.StripPrefix(subFolder, http.FileServer(http.Dir(folder)))
	h.server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if special := h.note(r.URL.Path); special != nil {
			special(w, r)
		} else {
			files.ServeHTTP(w, r)
		}
	}))
	h.URL = h.server.URL + subFolder
	return h
}

func (h *Host) note(path string) http.HandlerFunc {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.requests = append(h.requests, path)
	for suffix, handler := range h.special {
		if strings.HasSuffix(path, suffix) {
			return handler
		}
	}
	return nil
}

// Intercept gives a handler the requests whose path has a suffix. Nil gives them back to the files.
func (h *Host) Intercept(suffix string, handler http.HandlerFunc) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.special[suffix] = handler; handler == nil {
		delete(h.special, suffix)
	}
}

// Served reports whether a path with the given text in it has been asked for.
func (h *Host) Served(text string) bool {
	h.mu.Lock()
	defer h.mu.Unlock()
	return slices.ContainsFunc(h.requests, func(path string) bool { return strings.Contains(path, text) })
}

// Close stops the host.
func (h *Host) Close() {
	h.server.CloseClientConnections()
	h.server.Close()
}
