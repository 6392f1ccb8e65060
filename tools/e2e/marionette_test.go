package e2e

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// A firefox is a Firefox that is driven over Marionette: WebDriver's commands as JSON on a socket.
type firefox struct {
	t       *testing.T
	socket  net.Conn
	answers *bufio.Reader
}

// launchFirefox takes the preferences to switch on.
func launchFirefox(t *testing.T, switches ...string) driver {
	t.Helper()
	executable, err := exec.LookPath("firefox-esr")
	if err != nil {
		executable, err = exec.LookPath("firefox")
	}
	if err != nil {
		t.Skip("found no Firefox; run make test")
	}
	f, profile := &firefox{t: t}, t.TempDir()
	// With port 0 Firefox picks a free one, and writes it into the profile. Without DNS it reaches only the test's host.
	preferences := "user_pref(\"marionette.port\", 0);\n"
	for _, name := range append(switches, "network.dns.disabled", "webgl.force-enabled") {
		preferences += fmt.Sprintf("user_pref(%q, true);\n", name)
	}
	f.check(os.WriteFile(filepath.Join(profile, "user.js"), []byte(preferences), 0o644))
	process := exec.Command(executable, "--marionette", "--no-remote", "--profile", profile)
	process.Env = append(os.Environ(), "HOME="+profile, "MOZ_HEADLESS=1")
	if _, err := exec.LookPath("Xvfb"); err == nil { // Without a screen it has no WebGL.
		process.Env = append(os.Environ(), "HOME="+profile, "MOZ_ENABLE_WAYLAND=0", "GDK_BACKEND=x11", newScreen(t))
	}
	f.check(process.Start())
	t.Cleanup(func() {
		// Asked to quit, Firefox takes its helpers with it.
		if f.socket != nil {
			_ = f.write("Marionette:Quit", fields{})
		}
		defer time.AfterFunc(20*time.Second, func() { _ = process.Process.Kill() }).Stop()
		_ = process.Wait()
	})

	eventually(t, "Firefox listens", func() bool {
		port, _ := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		if len(port) > 0 {
			f.socket, _ = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		}
		return f.socket != nil
	})
	f.check(f.socket.SetDeadline(time.Now().Add(5 * time.Minute)))
	f.answers = bufio.NewReader(f.socket)
	f.read(new(any)) // the greeting
	d := driver{t, f.send}
	d.call("NewSession", fields{})
	return d
}

func (f *firefox) check(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal("driving Firefox:", err)
	}
}

func (f *firefox) write(command string, parameters fields) error {
	message, err := json.Marshal([]any{0, 1, command, parameters})
	if err == nil {
		_, err = fmt.Fprintf(f.socket, "%d:%s", len(message), message)
	}
	return err
}

func (f *firefox) read(into any) {
	f.t.Helper()
	var length int64
	_, err := fmt.Fscanf(f.answers, "%d:", &length)
	f.check(err)
	message, err := io.ReadAll(io.LimitReader(f.answers, length))
	f.check(err)
	f.check(json.Unmarshal(message, into))
}

func (f *firefox) send(command string, parameters fields) (any, error) {
	f.t.Helper()
	f.check(f.write("WebDriver:"+command, parameters))
	var answer [4]any // kind, number, error, result
	if f.read(&answer); answer[2] != nil {
		return nil, fmt.Errorf("%v", answer[2])
	}
	result, _ := answer[3].(fields)
	return result["value"], nil
}
