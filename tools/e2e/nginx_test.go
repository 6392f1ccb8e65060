package e2e

import (
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// nginxAround is the rest of a configuration, with Debian's types. The server sends a header of its own,
// as the manual advises, and has a rule for scripts that must not capture ours.
const nginxAround = `daemon off; master_process off; pid nginx.pid; events {}
http {
	access_log off;
	client_body_temp_path t; proxy_temp_path t; fastcgi_temp_path t; uwsgi_temp_path t; scgi_temp_path t;
	types { text/html html; text/css css; application/javascript js; application/wasm wasm; image/svg+xml svg; }
	server {
		listen %s;
		add_header Content-Security-Policy "connect-src 'self'";
		location ~ \.js$ { return 500; }
		%s
	}
}`

// serveByTheManual runs nginx with the snippet in docs/hosting.md, and returns the site's address without its last slash.
func serveByTheManual(t *testing.T) string {
	t.Helper()
	home, _ := os.UserHomeDir()
	nginx, err := exec.LookPath("nginx")
	if err != nil {
		if nginx, err = exec.LookPath(home + "/.cache/impasto/nginx/usr/sbin/nginx"); err != nil {
			t.Skip("found no nginx; on Debian, run tools/setup nginx")
		}
	}
	needSite(t)
	root, address := t.TempDir(), freeAddress(t)
	built, _ := filepath.Abs(site)
	_, snippet, _ := strings.Cut(string(contentOf(t, "../../docs/hosting.md")), "```nginx")
	snippet, _, _ = strings.Cut(snippet, "```")
	if err := os.Symlink(built, filepath.Join(root, "art")); err != nil {
		t.Fatal(err)
	}
	configuration := writeFile(t, "nginx.conf", fmt.Appendf(nil, nginxAround, address, strings.ReplaceAll(snippet, "/var/www", root)))
	server := exec.Command(nginx, "-p", root, "-e", "stderr", "-c", configuration)
	server.Stderr = t.Output()
	background(t, server)
	awaitListener(t, address)
	return "http://" + address + "/art"
}

func TestTheManualsNginx(t *testing.T) {
	address := serveByTheManual(t)
	get := func(path string) (*http.Response, []byte) {
		t.Helper()
		r, _ := http.NewRequest("GET", address+path, nil)
		r.Header = http.Header{"Accept-Encoding": {"gzip"}, "Via": {"1.1 a-proxy"}}
		response, err := http.DefaultTransport.RoundTrip(r)
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		body, _ := io.ReadAll(response.Body)
		return response, body
	}
	if response, _ := get(""); response.Header.Get("Location") != "/art/" {
		t.Errorf("without the last slash: %s, to %q", response.Status, response.Header.Get("Location"))
	}
	found, _ := filepath.Glob(site + "/app-*")
	code, total := "/"+filepath.Base(found[0])+"/", 0
	if response, _ := get(code + "gone.js"); response.StatusCode != http.StatusNotFound || response.Header.Get("Cache-Control") != "" {
		t.Errorf("a missing file gives %s, %v", response.Status, response.Header)
	}
	for _, path := range []string{"/", code + "page.js", code + "page.css", code + "icon.svg", code + "icons.svg", code + "worker.js", code + "worker.wasm"} {
		response, body := get(path)
		total += len(body)
		if response.StatusCode != http.StatusOK || response.Header.Get("Content-Security-Policy") == "" || response.Header.Get("Content-Encoding") != "gzip" ||
			(response.Header.Get("Cache-Control") == "no-cache") != (path == "/") {
			t.Errorf("%s gives %s, %v", path, response.Status, response.Header)
		}
	}
	if t.Log(total, "bytes"); total > 1_500_000 {
		t.Errorf("the first result takes %d bytes", total)
	}
}
