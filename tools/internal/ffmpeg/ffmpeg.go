// Package ffmpeg reads and writes clips through the ffmpeg on the PATH.
package ffmpeg

import (
	"bufio"
	"context"
	"errors"
	"io"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

var errMissing = errors.New("video files need ffmpeg on the PATH: get it from https://ffmpeg.org/download.html, or with " +
	"apt install ffmpeg, brew install ffmpeg or winget install ffmpeg; a folder of numbered frames works without it")

// Find says how to get ffmpeg, unless it is there.
func Find() error {
	if _, err := exec.LookPath("ffmpeg"); err != nil {
		return errMissing
	}
	return nil
}

// containers are the formats that are read. Playlists and scripts are not among them, since those open other files.
const containers = "mov,matroska,avi,gif,apng,mpegts,mpeg,flv,ogg,asf,mxf,dv,ivf,nut,yuv4mpegpipe"

// address returns a path in a form that ffmpeg can take neither for an option nor for another protocol's address.
func address(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	return "file:" + path
}

// input returns the arguments that open a clip at some seconds.
func input(path string, from float64) (args []string) {
	if from > 0 {
		args = []string{"-ss", seconds(from)}
	}
	return append(args, "-protocol_whitelist", "file", "-format_whitelist", containers, "-i", address(path))
}

func seconds(s float64) string { return strconv.FormatFloat(s, 'f', 6, 64) }

// A build is what the installed ffmpeg can do.
type build struct {
	// keepTimes are the arguments that stop it from repeating or dropping frames.
	keepTimes []string
	mapsTones bool
}

var libraryVersion = regexp.MustCompile(`libavformat +(\d+)\. *(\d+)`)

var installed = sync.OnceValue(func() build {
	text, _ := exec.Command("ffmpeg", "-filters").CombinedOutput() // If it fails, so does what follows, with a reason.
	b := build{[]string{"-fps_mode", "passthrough"}, strings.Contains(string(text), " zscale ")}
	if v := libraryVersion.FindStringSubmatch(string(text)); v != nil && 1000*number(v[1])+number(v[2]) < 59_027 { // before 5.1
		b.keepTimes[0] = "-vsync"
	}
	return b
})

// number reads digits that a pattern has matched.
func number(digits string) float64 {
	n, _ := strconv.ParseFloat(digits, 64)
	return n
}

// A process is one run of ffmpeg.
type process struct {
	cmd *exec.Cmd
	// logged is closed once its messages have ended. Fault is then its first error, if any.
	logged chan struct{}
	fault  string
	wait   func() error
}

var running struct {
	sync.Mutex
	all []*process
}

func command(ctx context.Context, args ...[]string) *exec.Cmd {
	return exec.CommandContext(ctx, "ffmpeg", append([]string{"-nostdin", "-hide_banner", "-nostats", "-loglevel", "repeat+level+info"}, slices.Concat(args...)...)...)
}

var faultLine = regexp.MustCompile(`^(?:\[[^]]* @ \w+\] )*\[(?:error|fatal)\] +(?:file:.*: )?(.*\S)`)

// start runs a command, and passes on each line of its messages.
func start(cmd *exec.Cmd, hear func(line string)) (*process, error) {
	log, err := cmd.StderrPipe()
	if err != nil {
		return nil, err
	}
	running.Lock()
	defer running.Unlock()
	if err := cmd.Start(); errors.Is(err, exec.ErrNotFound) {
		return nil, errMissing
	} else if err != nil {
		return nil, err
	}
	p := &process{cmd: cmd, logged: make(chan struct{})}
	go func() {
		defer close(p.logged)
		lines := bufio.NewScanner(log)
		for lines.Buffer(nil, 16<<20); lines.Scan(); {
			if fault := faultLine.FindStringSubmatch(lines.Text()); fault != nil && p.fault == "" {
				p.fault = fault[1]
			}
			hear(lines.Text())
		}
		_, _ = io.Copy(io.Discard, log) // A line too long to scan must not block it.
	}()
	p.wait = sync.OnceValue(func() error {
		<-p.logged
		err := cmd.Wait()
		running.Lock()
		defer running.Unlock()
		running.all = slices.DeleteFunc(running.all, func(other *process) bool { return other == p })
		if err != nil && p.fault != "" {
			return errors.New(p.fault)
		}
		return err
	})
	running.all = append(running.all, p)
	return p, nil
}

// kill ends the process at once, if it still runs.
func (p *process) kill() {
	_ = p.cmd.Process.Kill()
	_ = p.wait()
}

// Abandon ends every run of ffmpeg and holds up all further ones, for a program that is about to exit.
func Abandon() {
	running.Lock()
	for _, p := range running.all {
		_ = p.cmd.Process.Kill()
		_, _ = p.cmd.Process.Wait()
	}
}
