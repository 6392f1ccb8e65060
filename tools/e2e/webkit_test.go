package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// routes are WebDriver's addresses for the commands, within a session.
var routes = map[string]string{
	"Navigate": "POST /url", "ExecuteScript": "POST /execute/sync", "FindElement": "POST /element", "PerformActions": "POST /actions",
	"ElementSendKeys": "POST /element/ID/value", "TakeScreenshot": "GET /screenshot", "SetWindowRect": "POST /window/rect",
}

// launchWebKit starts WebKitGTK, which has Safari's engine, on a screen of its own.
func launchWebKit(t *testing.T) driver {
	t.Helper()
	browsers, _ := filepath.Glob("/usr/lib/*/webkit2gtk-4.?/MiniBrowser")
	for _, program := range []string{"WebKitWebDriver", "Xvfb"} {
		if _, err := exec.LookPath(program); err != nil || len(browsers) == 0 {
			t.Skip("found no WebKitGTK; on Debian, run tools/setup webkit")
		}
	}
	home, err := os.MkdirTemp("", "webkit") // Its helpers may still write there as the test ends.
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { os.RemoveAll(home) })
	address := freeAddress(t)
	_, port, _ := strings.Cut(address, ":")
	server := exec.Command("WebKitWebDriver", "--host=127.0.0.1", "--port="+port)
	server.Env = append(os.Environ(), newScreen(t), "HOME="+home, "GDK_BACKEND=x11", "NO_AT_BRIDGE=1", "no_proxy=127.0.0.1")
	background(t, server)
	awaitListener(t, address)

	options := fields{"webkitgtk:browserOptions": fields{"binary": browsers[len(browsers)-1], "args": []string{"--automation"}}}
	answer, err := request("POST", "http://"+address+"/session", fields{"capabilities": fields{"alwaysMatch": options}})
	if err != nil {
		t.Fatal("WebKit did not start:", err)
	}
	session := fmt.Sprint("http://", address, "/session/", answer.(fields)["sessionId"])
	t.Cleanup(func() { _, _ = request("DELETE", session, nil) })
	return driver{t, func(command string, parameters fields) (any, error) {
		method, route, _ := strings.Cut(routes[command], " ")
		return request(method, session+strings.Replace(route, "ID", fmt.Sprint(parameters["id"]), 1), parameters)
	}}
}

func request(method, address string, parameters fields) (any, error) {
	var body bytes.Buffer
	if method == "POST" {
		_ = json.NewEncoder(&body).Encode(parameters) // They are plain values.
	}
	r, err := http.NewRequest(method, address, &body)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: 2 * time.Minute}).Do(r)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	var answer struct{ Value any }
	if err = json.NewDecoder(response.Body).Decode(&answer); err == nil && response.StatusCode != http.StatusOK {
		err = fmt.Errorf("%v", answer.Value)
	}
	return answer.Value, err
}
