package ffmpeg

import (
	"context"
	"fmt"
	"image"
	"io"
	"iter"
	"strings"

	"impasto/core"
)

const (
	microseconds = 1_000_000
	// A clip with errors that ends more than so many seconds early counts as cut short.
	slack = 0.3
	// toneMap brings HDR within the range of sRGB, with the white of 203 nits a little below its top.
	toneMap = "zscale=t=linear:npl=203,format=gbrpf32le,zscale=p=bt709,tonemap=mobius:desat=0,zscale=t=iec61966-2-1,format=gbrp"
)

// Frames decodes the clip from some seconds on, anew each time that it is ranged over. Frames keep their own times.
func (c *Clip) Frames(ctx context.Context, from float64) iter.Seq2[core.Frame, error] {
	return func(yield func(core.Frame, error) bool) {
		if err := c.decode(ctx, from, func(f core.Frame) bool { return yield(f, nil) }); err != nil {
			yield(core.Frame{}, err)
		}
	}
}

func (c *Clip) decode(ctx context.Context, from float64, yield func(core.Frame) bool) error {
	cmd := command(ctx, input(c.path, from), []string{"-map", "0:V:0", "-vf", c.filters()}, installed().keepTimes,
		strings.Fields("-enc_time_base 1/1000000 -f rawvideo -pix_fmt rgba pipe:1"))
	pixels, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	// A frame's time is logged before its pixels are written, and no more than a few frames ahead.
	times, last := make(chan string, 1024), from-1/c.Rate.PerSecond()
	run, err := start(cmd, func(line string) {
		if m := frameLine.FindStringSubmatch(line); m != nil {
			select {
			case times <- m[1]:
			default:
			}
		}
	})
	if err != nil {
		return err
	}
	defer run.kill()
	for {
		f := core.Frame{Picture: image.NewNRGBA(image.Rectangle{Max: c.Size}), Time: last + 1/c.Rate.PerSecond()}
		if _, err := io.ReadFull(pixels, f.Picture.Pix); err != nil {
			break
		}
		if logged := run.next(times); logged != "" && from+number(logged)/microseconds > last {
			f.Time = from + number(logged)/microseconds
		}
		if last = f.Time; !yield(f) {
			return nil
		}
	}
	switch err := run.wait(); {
	case ctx.Err() != nil:
		return ctx.Err()
	case err != nil && run.fault == "":
		return fmt.Errorf("can't read %s: ffmpeg failed: %w", c.Name, err)
	case err != nil || run.fault != "" && last+1/c.Rate.PerSecond() < c.Duration-slack:
		return c.damaged(run.fault)
	case run.fault != "":
		c.Notice(fmt.Sprintf("%s has damaged frames (%.120s); they are painted as ffmpeg mends them", c.Name, run.fault))
	}
	return nil
}

// next returns the next logged time, or "" if the messages have ended without one.
func (p *process) next(times <-chan string) string {
	select {
	case logged := <-times:
		return logged
	case <-p.logged:
		if len(times) > 0 {
			return <-times
		}
		return ""
	}
}

// filters make upright sRGB frames with square pixels, and log their times.
func (c *Clip) filters() string {
	var chain []string
	if c.interlaced {
		chain = append(chain, "yadif")
	}
	if c.hdr && installed().mapsTones {
		chain = append(chain, toneMap)
	} else if c.hdr {
		c.Notice(c.Name + " is HDR, and this ffmpeg lacks the zscale filter, so its colours come out pale")
	}
	scale := fmt.Sprintf("scale=%d:%d", c.Size.X, c.Size.Y)
	if !c.tagged && isHD(c.Size) {
		scale += ":in_color_matrix=bt709"
	}
	return strings.Join(append(chain, scale, "format=rgba", "settb=1/1000000", "showinfo=checksum=0"), ",")
}

// isHD says which colour matrix a player assumes for a clip that names none.
func isHD(size image.Point) bool { return min(size.X, size.Y) >= 720 }
