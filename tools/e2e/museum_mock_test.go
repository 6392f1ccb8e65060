package e2e

import (
	"encoding/json"
	"fmt"
	"hash/crc32"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

type object = map[string]any

// The mock's works that are out of the ordinary.
const (
	goneFile     = "File:Monet - Impression, Sunrise.jpg"
	renamedFile  = "File:Tsunami by hokusai 19th century.jpg"
	replacedFile = "File:Matisse-Woman-with-a-Hat.jpg"
	hostileTitle = `<img src=x onerror=alert(1)>`
)

// A museum answers as Wikimedia Commons and the Met are documented to, from an origin of its own.
type museum struct {
	*httptest.Server
	pictures [][]byte

	mu       sync.Mutex
	requests []*http.Request
	faults   map[string]http.HandlerFunc
}

// openMuseum visits the bare page, on a host whose catalogue names a mock in the place of both services.
func openMuseum(t *testing.T, options browser.Options) (visit, *museum) {
	t.Helper()
	m := &museum{faults: map[string]http.HandlerFunc{}}
	for seed := range uint64(3) {
		m.pictures = append(m.pictures, contentOf(t, writePNG(t, "work.png", abstract.Draw(seed+7, 120, 90))))
	}
	m.Server = httptest.NewServer(m)
	t.Cleanup(func() {
		m.CloseClientConnections()
		m.Close()
	})
	options.Script += bare
	v := prepare(t, options)
	m.standIn(t, v)
	v.Visit(v.host.URL)
	v.Done()
	return v, m
}

func (m *museum) standIn(t *testing.T, v visit) {
	t.Helper()
	setMuseums(t, v, object{"commons": m.URL + "/w/api.php", "met": m.URL + "/met/"})
}

func setMuseums(t *testing.T, v visit, museums object) {
	t.Helper()
	var index object
	if err := json.Unmarshal(contentOf(t, filepath.Join(smallSite(t), "gallery", "index.json")), &index); err != nil {
		t.Fatal(err)
	}
	index["museums"] = museums
	v.host.Intercept("gallery/index.json", answer(index))
}

func answer(value any) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(value) // The page may have hung up.
	}
}

func refuse(status int) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(status) }
}

// spoil gives a handler the requests whose address has some text in it. Nil mends that.
func (m *museum) spoil(text string, handler http.HandlerFunc) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.faults[text] = handler
}

func (m *museum) asked() []*http.Request {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.Clone(m.requests)
}

func (m *museum) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	// Commons lets other pages read only what they ask for with origin=*.
	if r.URL.Path != "/w/api.php" || r.FormValue("origin") == "*" {
		w.Header().Set("Access-Control-Allow-Origin", "*")
	}
	w.Header().Set("Set-Cookie", "visitor=1; Path=/")
	w.Header().Set("Cache-Control", "no-store")
	m.route(r)(w, r)
}

func (m *museum) route(r *http.Request) http.HandlerFunc {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.requests = append(m.requests, r.Clone(r.Context()))
	for text, handler := range m.faults {
		if handler != nil && strings.Contains(r.URL.String(), text) {
			return handler
		}
	}
	switch number, isObject := strings.CutPrefix(r.URL.Path, "/met/v1/objects/"); {
	case r.URL.Path == "/w/api.php" && r.FormValue("generator") == "search":
		return answer(m.commonsSearch(r))
	case r.URL.Path == "/w/api.php":
		return answer(m.commonsFiles(r))
	case r.URL.Path == "/met/v1.1/search":
		return answer(metSearch(r))
	case isObject:
		return m.metObject(number)
	}
	name := r.FormValue("of")
	return func(w http.ResponseWriter, _ *http.Request) {
		_, _ = w.Write(m.pictures[int(crc32.ChecksumIEEE([]byte(name)))%len(m.pictures)])
	}
}

func (m *museum) commonsPage(r *http.Request, title, artist, licence string) object {
	facts := object{"License": object{"value": licence}, "Artist": object{"value": artist}, "DateTimeOriginal": object{"value": "circa <time>1890</time>"}}
	return object{"ns": 6, "title": title, "imageinfo": []object{{
		"width": 4000, "height": 3000, "extmetadata": facts, "descriptionurl": m.URL + "/wiki/" + url.PathEscape(title),
		"thumburl": fmt.Sprintf("%s/picture/%spx?of=%s", m.URL, r.FormValue("iiurlwidth"), url.QueryEscape(title)),
	}}}
}

func (m *museum) commonsFiles(r *http.Request) object {
	var pages, redirects []object
	for title := range strings.SplitSeq(r.FormValue("titles"), "|") {
		switch title {
		case goneFile, replacedFile:
			pages = append(pages, object{"ns": 6, "title": title, "missing": true})
			continue
		case renamedFile:
			redirects = append(redirects, object{"from": title, "to": "File:Wave.jpg"})
			title = "File:Wave.jpg"
		}
		pages = append(pages, m.commonsPage(r, title, "", "pd"))
	}
	slices.Reverse(pages) // The order of the answer is not that of the question.
	return object{"batchcomplete": true, "query": object{"redirects": redirects, "pages": pages}}
}

// commonsSearch finds 30 works for "monet", of which every third is not free, and few for anything else.
func (m *museum) commonsSearch(r *http.Request) object {
	var pages []object
	words, _, _ := strings.Cut(r.FormValue("gsrsearch"), " hastemplate:")
	switch words {
	case "monet":
		for i := range 30 {
			pages = append(pages, m.commonsPage(r, fmt.Sprintf("File:Pond %d.jpg", i), `<a href="/wiki/Monet">Claude Monet</a><span style="display: none;">QS:1</span>`, []string{"pd", "cc0", "cc-by-sa-4.0"}[i%3]))
			pages[i]["index"] = i + 1
		}
	case "Matisse Woman with a Hat":
		pages = append(pages, m.commonsPage(r, "File:Woman with a Hat, 1905.jpg", "Henri Matisse", "pd"))
	case "Monet Impression, Sunrise":
		pages = append(pages, m.commonsPage(r, "File:Another sunrise.jpg", "Someone else", "pd"))
	default:
		return object{"batchcomplete": true}
	}
	from, to := window(r, "gsroffset", "gsrlimit", len(pages))
	found := object{"query": object{"pages": pages[from:to]}}
	if to < len(pages) {
		found["continue"] = object{"gsroffset": to, "continue": "gsroffset||"}
	}
	return found
}

// metSearch finds the objects 1 to 15 for "monet".
func metSearch(r *http.Request) object {
	if r.FormValue("q") != "monet" {
		return object{"total": 0, "objectIDs": nil}
	}
	var numbers []int
	for from, to := window(r, "offset", "limit", 15); from < to; from++ {
		numbers = append(numbers, from+1)
	}
	return object{"total": 15, "objectIDs": numbers}
}

// metObject has 1 with markup for a title, 2 gone, 3 not free, 4 without a picture and 5 with a script for one.
func (m *museum) metObject(number string) http.HandlerFunc {
	work := object{
		"isPublicDomain": number != "3", "title": "Garden " + number, "artistDisplayName": "Claude Monet", "objectDate": "1867",
		"primaryImage": m.URL + "/picture/original?of=" + number, "primaryImageSmall": m.URL + "/picture/small?of=" + number,
		"objectURL": m.URL + "/art/" + number,
	}
	switch number {
	case "1":
		work["title"], work["objectURL"] = hostileTitle+strings.Repeat(" long", 500), "javascript:alert(1)"
	case "2":
		return refuse(http.StatusNotFound)
	case "4":
		work["primaryImage"], work["primaryImageSmall"] = "", ""
	case "5":
		work["primaryImage"] = "javascript:alert(1)"
	}
	return answer(work)
}

func window(r *http.Request, offset, limit string, total int) (from, to int) {
	from, _ = strconv.Atoi(r.FormValue(offset))
	count, _ := strconv.Atoi(r.FormValue(limit))
	return from, min(from+count, total)
}
