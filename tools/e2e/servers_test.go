package e2e

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"testing"
	"time"
)

// background starts a program that ends with the test.
func background(t *testing.T, program *exec.Cmd) {
	t.Helper()
	if err := program.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = program.Process.Signal(os.Interrupt)
		defer time.AfterFunc(10*time.Second, func() { _ = program.Process.Kill() }).Stop()
		_ = program.Wait()
	})
}

// freeAddress returns a port of this machine that nothing listens on.
func freeAddress(t *testing.T) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().String()
}

func awaitListener(t *testing.T, address string) {
	t.Helper()
	eventually(t, address+" is open", func() bool {
		socket, err := net.Dial("tcp", address)
		return err == nil && socket.Close() == nil
	})
}

// newScreen starts Xvfb, and returns the variable that names it.
func newScreen(t *testing.T) string {
	t.Helper()
	screen := exec.Command("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1000x700x24")
	announcement, _ := screen.StdoutPipe() // fails only once it has started
	background(t, screen)
	var display int
	if _, err := fmt.Fscan(announcement, &display); err != nil {
		t.Fatal("Xvfb did not start:", err)
	}
	return fmt.Sprint("DISPLAY=:", display)
}
