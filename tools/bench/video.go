package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"time"

	"impasto/tools/internal/browser"
)

// clipRuns is how often a clip is timed. Each run has many frames already.
const clipRuns = 3

// findClip returns a clip of 100 frames at 960×540: the lynx beside the pictures, or else a pan over the photo.
func (b *bench) findClip() (path string, frames int) {
	const length = 100
	path = filepath.Join(filepath.Dir(b.photo), "../../clips/lynx.mp4")
	if _, err := os.Stat(path); err != nil {
		fmt.Println("\nThere is no", path+", so this run uses a pan over the photo.")
		path = b.path("pan.mp4")
		ffmpeg("-loop", "1", "-i", b.photo, "-vf", "scale=1200:900,crop=960:540:2*n:n,format=yuv420p", "-frames:v", fmt.Sprint(length), path)
	}
	return path, length
}

func ffmpeg(args ...string) {
	run(exec.Command("ffmpeg", append([]string{"-v", "error", "-y"}, args...)...))
}

func perFrame(frames int, measure func() time.Duration) time.Duration {
	all := make([]time.Duration, clipRuns)
	for i := range all {
		all[i] = measure() / time.Duration(frames)
	}
	return middle(all, func(d time.Duration) time.Duration { return d })
}

// video times whole clips, with their decoding and encoding, and the camera.
func (b *bench) video() {
	clip, frames := b.findClip()
	table("a frame of video", "time", "faster than G'MIC")
	b.against("960×540, command line", perFrame(frames, func() time.Duration {
		took, _ := run(exec.Command(impasto, "paint", clip, b.painting, "-o", b.path("result.mp4")))
		return took
	}))
	b.visit("paint", 0, func(_ *browser.Browser, tab *browser.Tab) {
		tab.Pair(clip, b.painting)
		tab.Idle()
		b.against("960×540, page, Save", perFrame(frames, func() time.Duration {
			tab.Download(func() { tab.Click("#save") })
			return browser.Eval[time.Duration](tab, `Math.round(1e6 * performance.getEntriesByName("clip").at(-1).duration)`)
		}))
	})
	b.against("640×360, page, camera", b.camera(clip))
	b.clipMemory(clip)
}

// camera returns the time from one live frame to the next, with a camera of 60 frames a second.
func (b *bench) camera(clip string) time.Duration {
	const frames = 48
	ffmpeg("-r", "60", "-i", clip, "-pix_fmt", "yuv420p", b.path("camera.y4m"))
	chromium := must(browser.Launch("use-fake-device-for-media-stream", "use-fake-ui-for-media-stream", "use-file-for-fake-video-capture="+b.path("camera.y4m")))
	defer chromium.Close()
	tab := chromium.NewTab(b, browser.Options{})
	tab.Visit(b.host.URL)
	tab.Idle()
	tab.Pair(b.photo, b.painting)
	tab.Idle()
	time.Sleep(settling)
	tab.Click("#live")
	tab.Until(`Number($("#viewfinder")?.dataset.frames) > %s`, frames)
	tab.Exec(`window.shown = []; new MutationObserver(() => shown.push(performance.now())).observe($("#viewfinder"), {attributeFilter: ["data-frames"]})`)
	return perFrame(frames, func() time.Duration {
		tab.Exec(`shown.length = 0`)
		tab.Until(`shown.length > %s`, frames)
		return browser.Eval[time.Duration](tab, `Math.round(1e6 * (shown[%s] - shown[0]))`, frames)
	})
}

// clipMemory compares the command line's largest live heap, as the collector reports it, at two lengths.
func (b *bench) clipMemory(clip string) {
	table("the command line's memory", "largest live heap")
	for _, times := range []int{1, 10} {
		ffmpeg("-stream_loop", fmt.Sprint(times-1), "-i", clip, "-c", "copy", b.path("long.mp4"))
		command := exec.Command(impasto, "paint", b.path("long.mp4"), b.painting, "-o", b.path("result.mp4"))
		command.Env = append(os.Environ(), "GODEBUG=gctrace=1")
		_, trace := run(command)
		most := int64(0)
		for _, heap := range regexp.MustCompile(`->(\d+) MB,`).FindAllStringSubmatch(trace, -1) {
			most = max(most, must(strconv.ParseInt(heap[1], 10, 64))<<20)
		}
		row(fmt.Sprint(100*times, " frames"), megabytes(most))
	}
}
