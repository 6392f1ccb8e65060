package main

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"impasto/internal/abstract"
)

// ff runs ffmpeg, with arguments split at their spaces, and returns its output.
func ff(t *testing.T, line string) []byte {
	t.Helper()
	var log bytes.Buffer
	cmd := exec.Command("ffmpeg", append([]string{"-v", "error", "-y"}, strings.Fields(line)...)...)
	cmd.Stderr = &log
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("ffmpeg %s: %v: %s", line, err, &log)
	}
	return out
}

// pattern10 is a second of ten frames. Its sound is silent but for a beep at 0.6 seconds.
const (
	pattern10 = "-f lavfi -i testsrc2=size=96x64:rate=10:duration=1 "
	beep      = "-f lavfi -i aevalsrc=sin(6000*t)*between(t\\,0.6\\,0.7):d=1:s=8000 "
)

var packetLine = regexp.MustCompile(`(?m)^0, +\S+ +(\d+),`)

// timesOf returns the times of a clip's frames, in milliseconds, and their size.
func timesOf(t *testing.T, name string) (times []int, size string) {
	t.Helper()
	text := string(ff(t, "-i file:"+name+" -an -vsync passthrough -enc_time_base 1/1000 -f framecrc -"))
	for _, packet := range packetLine.FindAllStringSubmatch(text, -1) {
		times = append(times, must(strconv.Atoi(packet[1])))
	}
	_, size, _ = strings.Cut(text, "#dimensions 0: ")
	return times, strings.Fields(size)[0]
}

// beepOf returns when a clip's sound first gets loud, in seconds.
func beepOf(t *testing.T, name string) float64 {
	t.Helper()
	return float64(slices.IndexFunc(ff(t, "-i "+name+" -vn -ar 8000 -f u8 -"), func(b byte) bool { return b > 180 })) / 8000
}

func TestClipKeepsItsTimesAndSound(t *testing.T) {
	enter(t)
	ff(t, pattern10+beep+"-vf select=lt(n\\,3)+not(mod(n\\,3)) -vsync passthrough uneven.mp4")
	succeed(t, "paint uneven.mp4 painting.png -o all.mp4 --project p.impasto")
	succeed(t, "render p.impasto --from 0.3 --to 0.85 -o part.webm")
	if times, size := timesOf(t, "all.mp4"); !slices.Equal(times, []int{0, 100, 200, 300, 600, 900}) || size != "96x64" {
		t.Errorf("the whole has frames of %s at %v", size, times)
	}
	if times, _ := timesOf(t, "part.webm"); len(times) != 2 || times[1]-times[0] != 300 {
		t.Errorf("the part has frames at %v", times)
	}
	if whole, part := beepOf(t, "all.mp4"), beepOf(t, "part.webm"); math.Abs(whole-0.6) > 0.02 || math.Abs(part-0.3) > 0.02 {
		t.Errorf("the beep comes at %g and %g seconds", whole, part)
	}
}

func TestAwkwardClips(t *testing.T) {
	enter(t)
	ff(t, pattern10+"-t 0.3 plain.mp4 -t 0.3 -vf scale=95:63 odd.gif -t 0.3 -vf setsar=2 wide.mkv "+
		"-t 0.3 -pix_fmt yuv420p10le -color_trc arib-std-b67 -color_primaries bt2020 -colorspace bt2020nc hdr.mov")
	turned := must(os.ReadFile("plain.mp4")) // A phone turns the matrix of its track's header.
	copy(turned[bytes.Index(turned, []byte("tkhd"))+44:], "\x00\x00\x00\x00\x00\x01\x00\x00\x00\x00\x00\x00\xff\xff\x00\x00\x00\x00\x00\x00")
	put("-i http:turned%d.mp4", turned)
	for name, want := range map[string]string{"-i http:turned%d.mp4": "64x96", "odd.gif": "94x62", "wide.mkv": "192x64", "hdr.mov": "96x64"} {
		succeed(t, "paint -o=-y:out.mp4 --", name, "painting.png")
		if times, size := timesOf(t, "-y:out.mp4"); len(times) != 3 || size != want {
			t.Errorf("%s gives %d frames of %s", name, len(times), size)
		}
	}
	succeed(t, "paint odd.gif painting.png -o first.png")
	succeed(t, "paint plain.mp4 painting.png -o third.png --from 0.2")
	if o := impasto(t, turned, "paint - painting.png -o frames"); o.status != done || listing("frames") != "00000.png 00001.png 00002.png" {
		t.Errorf("a clip from standard input gives %+v", o)
	}
}

func putFrames(pattern string, n int) {
	scenery := abstract.Draw(3, 96+n, 64)
	for i := range n {
		put(fmt.Sprintf(pattern, i+8), pngOf(scenery.SubImage(image.Rect(i, 0, 96+i, 64)).(*image.NRGBA)))
	}
}

func TestNumberedFramesNeedNoFFmpeg(t *testing.T) {
	enter(t)
	putFrames("in/frame%d.png", 4)
	putFrames("photos/IMG_%04d.png", 4)
	put("clip.mp4", []byte("\x00\x00\x00\x10ftypisom\x00\x00\x00\x00"))
	t.Setenv("PATH", "")
	succeed(t, "paint in painting.png -o out")
	succeed(t, "paint in/frame%d.png painting.png -o pattern/%02d.png")
	succeed(t, "paint photos painting.png -o alone")
	succeed(t, "paint photos painting.png -o part --fps 10 --from 0.2")
	if !samePixels("out/frame11.png", "pattern/03.png") || samePixels("out/frame11.png", "alone/IMG_0011.png") ||
		!samePixels("out/frame8.png", "alone/IMG_0008.png") || listing("part") != "IMG_0010.png IMG_0011.png" {
		t.Errorf("the frames are not painted as a clip, or the photos not alone: %s", listing("."))
	}
	fail(t, badInput, "never overwritten", "paint in painting.png -o in")
	fail(t, badInput, "brew install ffmpeg", "paint in painting.png -o out.mp4")
	fail(t, badInput, "brew install ffmpeg", "paint clip.mp4 painting.png -o new")
}

func TestKeysOnTheCommandLine(t *testing.T) {
	enter(t)
	putFrames("in/%03d.png", 4)
	put("my, key.png", pngOf(abstract.Draw(5, 96, 64)))
	succeed(t, "analogy in -o out --key", "2,my, key.png")
	if !samePixels("out/010.png", "my, key.png") {
		t.Error("frame 2 is not its key")
	}
	fail(t, badUsage, "must be FRAME,FILE", "analogy in -o out --key photo.png")
	fail(t, badUsage, "frame 1 has a key already", "analogy in -o out --key 1,photo.png --key 1,photo.png")
	fail(t, badUsage, "a clip goes to a name that ends in .mp4", "analogy in -o out.png --key 1,photo.png")
	fail(t, badInput, "the last frame of in is 3", "analogy in -o out --key 4,photo.png")
}

func TestBadClips(t *testing.T) {
	enter(t)
	ff(t, pattern10+"-g 1 -movflags faststart whole.mp4 -frames:v 1 -s 4400x2400 -preset ultrafast vast.mp4 -vf setpts=500*N/TB -vsync passthrough long.mkv")
	whole := must(os.ReadFile("whole.mp4"))
	put("half.mp4", whole[:len(whole)/2])
	put("strange.mp4", bytes.ReplaceAll(whole, []byte("avc1"), []byte("zzzz")))
	put("list.mp4", []byte("ffconcat version 1.0\nfile whole.mp4\n"))
	put("x.mp4", []byte("earlier"))
	for name, words := range map[string]string{
		"half.mp4": "half.mp4 is cut short", "strange.mp4": "strange.mp4 has a codec", "list.mp4": "list.mp4 is not a clip",
		"vast.mp4": "vast.mp4 has too many pixels", "long.mkv": "long.mkv is too long", "none.mp4": "can't read none.mp4",
		"whole.mp4 --from 5": "ends at 1.00 seconds",
	} {
		fail(t, badInput, words, "paint "+name+" painting.png -o x.mp4")
	}
	fail(t, badInput, "never overwritten", "paint whole.mp4 painting.png -o whole.mp4")
	fail(t, badUsage, "photo.png is read as one picture", "paint photo.png painting.png -o x.mp4")
	fail(t, badUsage, "from 0.5 to 0.2", "paint whole.mp4 painting.png -o x.mp4 --from 0.5 --to 0.2")
	if runtime.GOOS == "linux" {
		must(0, os.Symlink("/dev/full", "full.mkv"))
		fail(t, badInput, "can't write full.mkv", "paint whole.mp4 painting.png -o full.mkv")
	}
	if got := string(must(os.ReadFile("x.mp4"))); got != "earlier" {
		t.Errorf("x.mp4 holds %.20q", got)
	}
}

func TestInterruptedClipLeavesNothing(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs signals")
	}
	program := must(os.Executable())
	enter(t)
	ff(t, "-f lavfi -i testsrc2=size=96x64:duration=100 -preset ultrafast long.mp4")
	put("x.mp4", []byte("earlier"))
	before, cmd := listing("."), exec.Command(program, "paint", "long.mp4", "painting.png", "-o", "x.mp4")
	cmd.Env = append(os.Environ(), "IMPASTO_TEST_MAIN=1")
	must(0, cmd.Start())
	for began := time.Now(); time.Since(began) < time.Minute; time.Sleep(5 * time.Millisecond) {
		if part, err := os.Stat(strings.Fields(listing("."))[0]); err == nil && strings.HasSuffix(part.Name(), ".part") && part.Size() > 0 {
			break
		}
	}
	must(0, cmd.Process.Signal(os.Interrupt))
	if _ = cmd.Wait(); cmd.ProcessState.ExitCode() != 130 || listing(".") != before || string(must(os.ReadFile("x.mp4"))) != "earlier" {
		t.Errorf("%v, and it left %s", cmd.ProcessState, listing("."))
	}
}

func TestBarShowsFramesAndTimeLeft(t *testing.T) {
	var row bytes.Buffer
	(&bar{terminal: &row}).showFrames(25, 100, 30*time.Second)
	if !strings.HasSuffix(row.String(), "25%  frame 25 of 100, 1:30 left") {
		t.Errorf("the bar shows %q", &row)
	}
}
