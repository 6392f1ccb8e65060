package main

import (
	"bytes"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"
)

func TestStandardStreamsAndFormats(t *testing.T) {
	enter(t)
	succeed(t, "paint photo.png painting.png -o a.png")
	succeed(t, "paint photo.png painting.png -o a.JPEG")
	if !bytes.HasPrefix(must(os.ReadFile("a.JPEG")), []byte("\xff\xd8")) {
		t.Error("a.JPEG is no JPEG")
	}
	for flags, file := range map[string]string{"": "a.png", "--format jpeg": "a.JPEG"} {
		if o := impasto(t, photoFile, "paint - painting.png -o - "+flags); o.stdout != string(must(os.ReadFile(file))) || o.stderr != "" {
			t.Errorf("standard output differs from %s: %s", file, o.stderr)
		}
	}
	fail(t, badInput, "standard input is empty", "paint - painting.png -o b.png")
}

func TestInputsAreNeverOverwritten(t *testing.T) {
	enter(t)
	put("mask.png", halves(96, 64))
	must(0, os.Link("photo.png", "twin.png"))
	for _, flags := range []string{
		"-o photo.png", "-o ./painting.png", "-o twin.png", "-o mask.png --mask mask.png",
		"-o x.png --project photo.png", "-o x.png --trace photo.png",
	} {
		fail(t, badInput, "never overwritten", "paint photo.png painting.png "+flags)
	}
	if !bytes.Equal(must(os.ReadFile("photo.png")), photoFile) {
		t.Error("the photo changed")
	}
}

func TestOutputIsCheckedBeforeInputsAreRead(t *testing.T) {
	enter(t)
	must(0, os.Mkdir("folder.png", 0o777))
	fail(t, badInput, "can't write nowhere/x.png: its folder does not exist", "paint missing.jpg painting.png -o nowhere/x.png")
	fail(t, badInput, "folder.png: it is a folder", "paint missing.jpg painting.png -o folder.png")
	fail(t, badInput, "nowhere/p.impasto", "paint missing.jpg painting.png -o x.png --project nowhere/p.impasto")
}

func TestFailureKeepsTheOldOutput(t *testing.T) {
	enter(t)
	put("x.png", []byte("earlier"))
	put("page.jpg", []byte("<!doctype html><title>404</title>"))
	fail(t, badInput, "can't read missing.jpg", "paint missing.jpg painting.png -o x.png")
	fail(t, badInput, "page.jpg is a web page", "paint photo.png page.jpg -o x.png")
	fail(t, badInput, "megapixels", "paint photo.png painting.png -o x.png --size 30000")
	fail(t, badInput, "two\ufffdlines", "paint -o x.png photo.png", "two\nlines.png")
	if got := string(must(os.ReadFile("x.png"))); got != "earlier" {
		t.Errorf("x.png holds %.20q", got)
	}
}

func TestOutputFollowsALinkAndKeepsItsMode(t *testing.T) {
	enter(t)
	must(0, os.WriteFile("private.png", nil, 0o600))
	if os.Symlink("private.png", "link.png") != nil || runtime.GOOS == "windows" {
		t.Skip("no links or modes here")
	}
	succeed(t, "paint photo.png painting.png -o link.png")
	if info := must(os.Stat("private.png")); info.Size() == 0 || info.Mode() != 0o600 {
		t.Errorf("private.png has %d bytes and mode %v", info.Size(), info.Mode())
	}
}

func TestInterruptLeavesNoFile(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a test can't press Ctrl-C on Windows")
	}
	self := must(os.Executable())
	enter(t)
	cmd := exec.CommandContext(t.Context(), self, strings.Fields("paint photo.png painting.png -o x.png --project x.impasto --size 8000")...)
	cmd.Env = append(os.Environ(), "IMPASTO_TEST_MAIN=1")
	must(0, cmd.Start())
	for deadline := time.Now().Add(time.Minute); strings.Count(listing("."), ".part") < 2; time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("no temporary files appeared")
		}
	}
	must(0, cmd.Process.Signal(os.Interrupt))
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != 130 {
		t.Errorf("it ended with %v", err)
	}
	if got := listing("."); got != "painting.png photo.png" {
		t.Errorf("it left %s", got)
	}
}

func TestBarDrawsOneLineAndClearsIt(t *testing.T) {
	var screen strings.Builder
	b := bar{terminal: &screen, item: 1, items: 2}
	b.show(0.5)
	b.show(0.501)
	b.clear()
	rows := strings.Split(screen.String(), "\r")
	if len(rows) != 4 || !strings.HasSuffix(rows[1], " 75%  2 of 2") || rows[2] != strings.Repeat(" ", len([]rune(rows[1]))) {
		t.Errorf("it drew %q", rows)
	}
}
