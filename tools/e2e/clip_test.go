package e2e

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"math"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"impasto/tools/internal/browser"
)

// ffmpeg runs ffmpeg, with arguments split at their spaces and then any further ones, and returns its output.
func ffmpeg(t *testing.T, line string, further ...string) []byte {
	t.Helper()
	var log bytes.Buffer
	cmd := exec.Command("ffmpeg", slices.Concat([]string{"-v", "error", "-y"}, strings.Fields(line), further)...)
	cmd.Stderr = &log
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("ffmpeg %s: %v: %s", line, err, &log)
	}
	return out
}

// movingPattern is two seconds of 20 frames. The sound of beep is silent but for a tone at 1.2 seconds.
const (
	movingPattern = "-f lavfi -i testsrc2=size=160x96:rate=10:duration=2 "
	beep          = "-f lavfi -i aevalsrc=sin(6000*t)*between(t\\,1.2\\,1.4):d=2:s=44100 "
)

// forClips is bare, but answers the thumbnails' calls: the workers that paint clips take over only once all are answered.
const forClips = noServiceWorker + noWebGL + `{
	const {postMessage} = Worker.prototype;
	Worker.prototype.postMessage = function (message, ...rest) {
		if (message.request?.op !== "sketch") postMessage.call(this, message, ...rest);
		else setTimeout(() => this.dispatchEvent(new MessageEvent("message", {data: {call: message.call, kind: "done", detail: {}}})));
	};
}`

func openForClips(t *testing.T, photo, painting string, options ...browser.Options) visit {
	t.Helper()
	o := append(options, browser.Options{})[0]
	o.Script = forClips
	v := prepare(t, o)
	v.Visit(v.host.URL)
	v.Pair(photo, painting)
	return v
}

func drawnClip(t *testing.T, name, line string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	ffmpeg(t, line, path)
	return path
}

// saveFile presses a button, and returns the path of the file that it downloads.
func (v visit) saveFile(t *testing.T, button string) string {
	t.Helper()
	name, content := v.Download(func() { v.Click(button) })
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// framesOf returns a clip's frames as 8×8 RGB pixels each, and their own size.
func framesOf(t *testing.T, path string) (frames [][]byte, size string) {
	t.Helper()
	_, size, _ = strings.Cut(string(ffmpeg(t, "-i", path, "-an", "-frames:v", "1", "-f", "framecrc", "-")), "#dimensions 0: ")
	pixels := ffmpeg(t, "-i", path, "-vsync", "passthrough", "-vf", "scale=8:8:flags=area", "-pix_fmt", "rgb24", "-f", "rawvideo", "-")
	return slices.Collect(slices.Chunk(pixels, 8*8*3)), strings.Fields(size)[0]
}

// toneOf returns when a clip's sound first gets loud, in seconds.
func toneOf(t *testing.T, path string) float64 {
	t.Helper()
	sound := ffmpeg(t, "-i", path, "-vn", "-af", "aresample=8000:first_pts=0", "-f", "u8", "-")
	return float64(slices.IndexFunc(sound, func(b byte) bool { return b > 180 })) / 8000
}

func levelsApart(a, b []byte) (mean float64) {
	for i := range a {
		mean += math.Abs(float64(a[i])-float64(b[i])) / float64(len(a))
	}
	return mean
}

func (v visit) presentFrame() string { return browser.Eval[string](v.Tab, `$("#frame").value`) }

func (v visit) pressOn(selector, keys string) {
	v.Exec(`$(%s).focus()`, selector)
	v.Press(keys)
	v.Done()
}

func TestClipIsTrimmedPlayedAndSavedWithItsSound(t *testing.T) {
	photo, painting := smallPair(t)
	clip := drawnClip(t, "walk.mp4", movingPattern+beep)
	page := openForClips(t, photo, painting)
	if page.host.Served("codec.js") || page.host.Served("clip.js") {
		t.Error("the code for clips was loaded before a clip came")
	}
	page.Drop("#stage", clip)
	page.Done()
	page.pressOn("#trim-from", strings.Repeat(kb.ArrowRight, 5))
	page.pressOn("#trim-to", strings.Repeat(kb.ArrowLeft, 3))
	page.Click("#frame")
	if page.Done(); page.presentFrame() != "9" && page.presentFrame() != "10" {
		t.Errorf("a click on the middle shows frame %s", page.presentFrame())
	}
	page.pressOn("#frame", kb.Home+" ")
	page.Until(`$("#timeline").dataset.painted === "12" && $("#play").ariaLabel === "Play" && $("#frame").value === "16"`)

	saved := page.saveFile(t, "#save")
	project := page.saveProject(t)
	terminal := filepath.Join(t.TempDir(), "terminal.mp4")
	if out, err := exec.Command(program, "render", project, "-o", terminal).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	got, size := framesOf(t, saved)
	want, _ := framesOf(t, terminal)
	if filepath.Ext(saved) != ".mp4" || size != "160x96" || len(got) != 12 || len(want) != 12 {
		t.Fatalf("%s has %d frames of %s, and its project gives %d", saved, len(got), size, len(want))
	}
	unpainted, _ := framesOf(t, clip)
	if off, painted := levelsApart(got[11], want[11]), levelsApart(want[11], unpainted[16]); off > painted/2 {
		t.Errorf("the last frame is %.1f levels from the command line's, which is %.1f from the clip's", off, painted)
	}
	if at := toneOf(t, saved); math.Abs(at-0.7) > 0.04 {
		t.Errorf("the tone comes at %g seconds", at)
	}

	page.Click("#share")
	page.Until(`$("#link").value && $("#link-remark").textContent.includes("not the clip")`)
	reload(page.Tab)
	if from := browser.Eval[string](page.Tab, `$("#trim-from").value`); from != "5" {
		t.Errorf("after a reload the clip starts at frame %s", from)
	}
	page.Pick("#photo", photo)
	page.Done()
	page.Until(`$("#timeline").hidden`)
	page.Save()
}

// savePicture saves a PNG, which for a clip is of its present frame.
func (v visit) savePicture(t *testing.T) *image.NRGBA {
	t.Helper()
	if !browser.Eval[bool](v.Tab, `"clip" in document.body.dataset`) {
		return v.Save()
	}
	v.Click("#more")
	return readPicture(t, v.saveFile(t, "[data-size=original] [value=png]"))
}

func (v visit) saveProject(t *testing.T) string {
	t.Helper()
	v.Click("#more")
	return v.saveFile(t, "#save-project")
}

func TestAwkwardAndBadClips(t *testing.T) {
	_, painting := smallPair(t)
	plain := drawnClip(t, "plain.mp4", movingPattern+"-movflags faststart")
	whole, _ := os.ReadFile(plain)
	turned := slices.Clone(whole) // A phone turns the matrix of its track's header.
	copy(turned[bytes.Index(turned, []byte("tkhd"))+44:], "\x00\x00\x00\x00\x00\x01\x00\x00\x00\x00\x00\x00\xff\xff\x00\x00\x00\x00\x00\x00")
	write := func(name string, content []byte) string {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, content, 0o666); err != nil {
			t.Fatal(err)
		}
		return path
	}
	page := openForClips(t, plain, painting)
	for path, want := range map[string]string{
		write("turned.mp4", turned):                                                                                                             "20 frames of 96x160",
		drawnClip(t, "odd.gif", movingPattern+"-t 0.5 -vf scale=95:63"):                                                                         "5 frames of 94x62",
		drawnClip(t, "uneven.webm", movingPattern+"-vf select=lt(n\\,2)+not(mod(n\\,7)) -vsync passthrough"):                                    "4 frames of 160x96",
		drawnClip(t, "hdr.webm", movingPattern+"-t 0.3 -pix_fmt yuv420p10le -color_trc smpte2084 -color_primaries bt2020 -colorspace bt2020nc"): "3 frames of 160x96",
	} {
		page.Pick("#photo", path)
		page.Done()
		frames, size := framesOf(t, page.saveFile(t, "#save"))
		wantText(t, filepath.Base(path), fmt.Sprint(len(frames), " frames of ", size), want)
	}
	for path, want := range map[string]string{
		write("half.mp4", whole[:len(whole)/2]):                                              "half.mp4 is cut short",
		write("strange.mp4", bytes.ReplaceAll(whole, []byte("avc1"), []byte("zzzz"))):        "strange.mp4 has the codec ZZZZ",
		drawnClip(t, "long.mkv", movingPattern+"-vf setpts=500*N/TB -vsync passthrough"):     "long.mkv is too long",
		drawnClip(t, "vast.mp4", movingPattern+"-frames:v 1 -s 4400x2400 -preset ultrafast"): "vast.mp4 has too many pixels",
	} {
		page.Pick("#photo", path)
		page.Settle()
		wantText(t, "the alert", page.Alert(), want)
	}
}

func TestAClipKeepsItsColours(t *testing.T) {
	_, painting := smallPair(t)
	clip := drawnClip(t, "bars.mp4", "-f lavfi -i smptehdbars=size=192x96:rate=10:duration=0.3 -colorspace bt709 -color_primaries bt709 -color_trc bt709")
	page := openForClips(t, clip, painting)
	page.Set("strength", 0)
	page.Done()
	terminal := filepath.Join(t.TempDir(), "terminal.mp4")
	if out, err := exec.Command(program, "paint", clip, painting, "--strength", "0", "-o", terminal).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	want, _ := framesOf(t, clip)
	for _, path := range []string{page.saveFile(t, "#save"), terminal} {
		got, _ := framesOf(t, path)
		if off := levelsApart(got[2], want[2]); off > 3 {
			t.Errorf("%s is %.1f levels from the clip", filepath.Base(path), off)
		}
	}
}

func TestSavingAClipCanBeCancelled(t *testing.T) {
	_, painting := smallPair(t)
	page := openForClips(t, drawnClip(t, "long.mp4", "-f lavfi -i testsrc2=size=160x96:duration=120 -preset ultrafast"), painting, browser.Options{Phone: true})
	page.Tap("#frame")
	page.Done()
	page.Tap("#save")
	page.Until(`/^Frame \d+ of 3000, \d+:\d\d left$/.test($("#export label").textContent)`)
	page.Tap("#cancel")
	page.Until(`$("#export").hidden`)
	if page.Done(); page.presentFrame() == "0" {
		t.Error("a tap on the timeline did not move it")
	}
}

func TestKeysPaintTheClip(t *testing.T) {
	_, painting := smallPair(t)
	page := openForClips(t, drawnClip(t, "walk.mp4", movingPattern), painting)
	page.pressOn("#frame", strings.Repeat(kb.ArrowRight, 7))
	page.Click("#keys")
	frame := page.saveFile(t, "#save-frame")
	key := filepath.Join(t.TempDir(), filepath.Base(frame))
	ffmpeg(t, "-i", frame, "-vf", "negate", key)
	page.pressOn("#frame", kb.Home)
	page.Drop("#timeline", key)
	page.Until(`$(".key-marks button")?.ariaLabel === "Key at frame 7"`)
	page.Done()
	page.Pick("#key", writePNG(t, "square.png", drawn(64, 64, func(_, _ int) color.NRGBA { return color.NRGBA{A: 255} })))
	page.Settle()
	wantText(t, "the alert", page.Alert(), "square.png has another shape than walk.mp4")

	got, _ := framesOf(t, page.saveFile(t, "#save"))
	want, _ := framesOf(t, drawnClip(t, "negative.mp4", movingPattern+"-vf negate"))
	for _, i := range []int{0, 7, 19} {
		if off := levelsApart(got[i], want[i]); off > 25 {
			t.Errorf("frame %d is %.1f levels from its negative", i, off)
		}
	}
}

func TestClipInFirefox(t *testing.T) {
	needSite(t)
	d := launchFirefox(t)
	host := browser.Serve(smallSite(t))
	t.Cleanup(host.Close)
	host.Intercept("sw.js", http.NotFound)
	d.visit(host.URL)
	d.pick("#photo", drawnClip(t, "walk.mp4", movingPattern+beep))
	saved := filepath.Join(t.TempDir(), "saved.mp4")
	if err := os.WriteFile(saved, d.save(), 0o666); err != nil {
		t.Fatal(err)
	}
	if frames, size := framesOf(t, saved); len(frames) != 20 || size != "160x96" || math.Abs(toneOf(t, saved)-1.2) > 0.04 {
		t.Errorf("the clip has %d frames of %s, and its tone at %g seconds", len(frames), size, toneOf(t, saved))
	}
}

// countStreams lets a test see whether the camera is on.
const countStreams = `{
	window.streams = [];
	const {getUserMedia} = MediaDevices.prototype;
	MediaDevices.prototype.getUserMedia = async function (wanted) { const stream = await getUserMedia.call(this, wanted); streams.push(stream); return stream };
}`

func TestLiveCamera(t *testing.T) {
	camera := launch(t, "use-fake-device-for-media-stream", "use-fake-ui-for-media-stream",
		"use-file-for-fake-video-capture="+drawnClip(t, "camera.y4m", movingPattern+"-pix_fmt yuv420p"), lazyOptimiser)
	t.Cleanup(camera.Close)
	page := prepareIn(t, camera, browser.Options{Script: forClips + countStreams})
	page.Visit(page.host.URL)
	page.Done()
	if browser.Eval[int](page.Tab, `streams.length`) > 0 {
		t.Error("the camera was asked for before the click")
	}
	framesOn := func(more int) {
		page.Until(`document.body.dataset.state === "error" || Number($("#viewfinder")?.dataset.frames) >= %s`, more+browser.Eval[int](page.Tab, `Number($("#viewfinder")?.dataset.frames ?? 0)`))
		page.Done()
	}
	page.Click("#live")
	framesOn(2)
	page.Click("#record")
	framesOn(6)
	page.Set("detail", 0.9)
	framesOn(6)
	if frames, size := framesOf(t, page.saveFile(t, "#record")); len(frames) < 4 || size != "160x96" {
		t.Errorf("the recording has %d frames of %s", len(frames), size)
	}
	page.Click("#snap")
	page.Until(`$(".slot[data-role=photo] span").textContent === "camera.jpg" && !streams[0].active`)
	if page.Done(); page.Save().Rect.Dx() != 160 {
		t.Error("the still is not the camera's")
	}
	page.Click("#live")
	framesOn(1)
	page.Press(kb.Escape)
	page.Until(`streams.length === 2 && !streams[1].active && $("#viewfinder").hidden`)
	page.Done()
}
