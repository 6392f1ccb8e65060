package ffmpeg

import (
	"context"
	"fmt"
	"image"
	"math"
	"regexp"
	"strconv"
	"strings"

	"impasto/internal/cliplimit"
)

// TooLarge returns the error for frames past [cliplimit.FramePixels].
func TooLarge(name string) error {
	return fmt.Errorf("%s has too many pixels: the limit for a frame is %d megapixels, which holds 4K; save a smaller copy", name, cliplimit.FramePixels/1_000_000)
}

// A Clip is a file that ffmpeg can read.
type Clip struct {
	// Name is what messages call it.
	Name string
	// Size is that of its frames when they stand upright and have square pixels.
	Size image.Point
	// Duration is in seconds, or zero if the file does not say.
	Duration float64
	Rate     Rate
	// Notice is told of what is no error.
	Notice func(string)

	path string
	// sound is the codec of its sound, or empty.
	sound                   string
	hdr, interlaced, tagged bool
}

// A Rate is so many frames in so many seconds. Where it varies, it is the usual one.
type Rate struct{ Frames, Seconds int }

// PerSecond returns the rate as one number.
func (r Rate) PerSecond() float64 { return float64(r.Frames) / float64(r.Seconds) }

// What ffmpeg says of its input, and its showinfo filter of a frame. A file's own tags are indented further.
var (
	durationLine = regexp.MustCompile(`^\[info\]   Duration: (\d+):(\d+):([\d.]+)`)
	streamLine   = regexp.MustCompile(`^\[info\] {3,5}Stream #0:\S+: (Video|Audio): (\w+)(?:.*?, (\d+)x(\d+))?`)
	rateLine     = regexp.MustCompile(`^\[Parsed_showinfo.* config in time_base: \S+, frame_rate: ([1-9]\d*)/([1-9]\d*)`)
	frameLine    = regexp.MustCompile(`^\[Parsed_showinfo\w+ @ \w+\] \[info\] n: *\d+ pts: *(-?\d+)?.* sar:(\d+)/(\d+) s:(\d+)x(\d+) i:(\w)`)
)

// A probe gathers what ffmpeg says while it decodes a clip's first frame.
type probe struct {
	Clip
	codec      string
	stored     image.Point
	pastInputs bool
}

func (p *probe) hear(line string) {
	p.pastInputs = p.pastInputs || strings.HasPrefix(line, "[info] Stream mapping:")
	if m := durationLine.FindStringSubmatch(line); m != nil {
		p.Duration = 3600*number(m[1]) + 60*number(m[2]) + number(m[3])
	} else if m := rateLine.FindStringSubmatch(line); m != nil {
		p.Rate = Rate{int(number(m[1])), int(number(m[2]))}
	} else if m := frameLine.FindStringSubmatch(line); m != nil && p.Size.X == 0 {
		p.Size, p.interlaced = image.Pt(int(number(m[4])), int(number(m[5]))), m[6] != "P"
		if aspect := number(m[2]) / number(m[3]); aspect > 0.1 && aspect < 10 {
			p.Size.X = max(1, int(math.Round(float64(p.Size.X)*aspect)))
		}
	}
	switch m := streamLine.FindStringSubmatch(line); {
	case m == nil || p.pastInputs:
	case m[1] == "Audio" && p.sound == "" && m[2] != "none":
		p.sound = m[2]
	case m[1] == "Video" && p.codec == "" && !strings.Contains(line, "(attached pic)"):
		p.codec, p.stored = m[2], image.Pt(int(number(m[3])), int(number(m[4])))
		p.hdr = strings.Contains(line, "smpte2084") || strings.Contains(line, "arib-std-b67")
		p.tagged = strings.Contains(line, " bt") || strings.Contains(line, " smpte")
	}
}

// Open checks a clip, and measures it.
func Open(ctx context.Context, name, path string) (*Clip, error) {
	go installed()
	p := probe{Clip: Clip{Name: name, Rate: Rate{25, 1}, Notice: func(string) {}, path: path}}
	run, err := start(command(ctx, []string{"-max_pixels", strconv.Itoa(2 * cliplimit.FramePixels)}, input(path, 0),
		strings.Fields("-map 0:V:0 -frames:v 1 -vf showinfo -f null -")), p.hear)
	if err != nil {
		return nil, fmt.Errorf("can't read %s: %w", name, err)
	}
	switch err = run.wait(); {
	case p.stored.X*p.stored.Y > cliplimit.FramePixels || strings.Contains(run.fault, "max pixel count"):
		return nil, TooLarge(name)
	case p.Size.X > 0:
		return &p.Clip, nil
	case p.codec == "" && p.sound != "":
		return nil, fmt.Errorf("%s has sound but no picture", name)
	case p.codec == "none" || p.codec != "" && strings.Contains(strings.ToLower(run.fault), "decoder"):
		return nil, fmt.Errorf("%s has a codec (%s) that this ffmpeg lacks; save it as H.264", name, p.codec)
	case strings.Contains(run.fault, "not on whitelist"):
		return nil, fmt.Errorf("%s is not a clip; use MP4, MOV, WebM, MKV, AVI or GIF", name)
	case err != nil && run.fault == "":
		return nil, fmt.Errorf("can't read %s: ffmpeg failed: %w", name, err)
	}
	return nil, p.damaged(run.fault)
}

func (c *Clip) damaged(fault string) error {
	if fault != "" {
		fault = fmt.Sprintf(" (%.120s)", fault)
	}
	return fmt.Errorf("%s is cut short, damaged or no clip%s; copy or download it again", c.Name, fault)
}
