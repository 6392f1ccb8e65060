// Impasto paints a photo with a painting's own brushwork, and writes and serves the site that
// does the same in a browser. docs/cli.md is its manual.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"
	"unicode"

	"impasto/tools/internal/draft"
	"impasto/tools/internal/ffmpeg"
)

// version is set by the linker in a release.
var version = "development"

// The exit statuses.
const (
	done     = 0
	badInput = 1
	badUsage = 2
	// signalled is added to the number of the signal that ends the program, as shells do.
	signalled = 128
)

// memoryTarget makes the collector work harder as the heap nears it. Left alone, it lets the
// heap grow to twice what is in use, which is too much for the largest pictures.
const memoryTarget = 1100 << 20

func main() {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memoryTarget)
	}
	prepareHeap()
	exitCleanlyOnSignals()
	c := &console{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr, app: builtIn()}
	os.Exit(c.run(context.Background(), os.Args[1:]))
}

// exitCleanlyOnSignals leaves no temporary file behind, and does not wait for the work in hand.
func exitCleanlyOnSignals() {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	signal.Ignore(syscall.SIGPIPE) // A closed pipe is then an error like any other.
	go func() {
		received := <-signals
		ffmpeg.Abandon()
		draft.Abandon()
		if isTerminal(os.Stderr) {
			fmt.Fprintln(os.Stderr)
		}
		os.Exit(signalled + int(received.(syscall.Signal)))
	}()
}

// A console is where one run of the program reads and writes.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	// app is the compiled page, with the built-in gallery.
	app fs.FS
}

// run carries out a command line and returns the exit status.
func (c *console) run(ctx context.Context, args []string) int {
	err := c.dispatch(ctx, split(args))
	if err == nil {
		return done
	}
	c.say(err.Error())
	if _, ok := errors.AsType[usageError](err); ok {
		return badUsage
	}
	return badInput
}

// say writes one line on standard error. Names from files can't steer the terminal or add lines.
func (c *console) say(message string) {
	fmt.Fprintln(c.stderr, "impasto:", strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, message))
}

// A usageError is a fault in the command line rather than in a file.
type usageError struct{ error }

func misuse(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }
