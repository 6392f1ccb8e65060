package ffmpeg

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"impasto/core"
)

// A format is how one kind of file is written.
type format struct {
	// filters and video are for the frames. Without filters of its own, a format has YUV frames of an even size.
	filters, video string
	// sound is the codec that sound is encoded in, unless it has one of those that are copied. Without one it is left out.
	sound  string
	copied []string
}

// h264 gives every frame the same quality, and smooths little: its defaults blur brushwork between key frames.
const h264 = "-c:v libx264 -preset superfast -crf 20 -bf 0 -i_qfactor 1 -deblock -2:-2"

var (
	mp4     = format{video: h264 + " -movflags +faststart -f mp4", sound: "aac", copied: []string{"aac", "mp3"}}
	formats = map[string]format{
		".mp4": mp4, ".m4v": mp4,
		".mov":  {video: h264 + " -movflags +faststart -f mov", sound: "aac", copied: mp4.copied},
		".mkv":  {video: h264 + " -f matroska", sound: "aac", copied: []string{"aac", "mp3", "opus", "vorbis", "flac"}},
		".webm": {video: "-c:v libvpx-vp9 -deadline realtime -cpu-used 6 -row-mt 1 -crf 28 -b:v 0 -f webm", sound: "libopus", copied: []string{"opus", "vorbis"}},
		".webp": {filters: "format=yuv420p", video: "-c:v libwebp_anim -quality 60 -loop 0 -f webp"},
		// The palette is that of the first frames, since all of those wait for it in memory.
		".gif": {filters: "split[all][first];[first]trim=end_frame=60,palettegen[palette];[all][palette]paletteuse=dither=bayer:bayer_scale=5", video: "-f gif"},
	}
)

// Writes reports whether a file's name is that of a clip.
func Writes(name string) bool { return formats[strings.ToLower(filepath.Ext(name))].video != "" }

// A Writer encodes a clip. Its fields are set before the first frame.
type Writer struct {
	// Name chooses the format, and Path is the file that is written.
	Name, Path string
	Rate       Rate
	// Sound, unless nil, is the clip whose sound is kept, from the first frame's time up to To. Zero is its end.
	Sound *Clip
	To    float64

	run    *process
	pipe   io.WriteCloser
	origin float64
	last   int
}

// Write adds a frame, whose rows follow each other without a gap.
func (w *Writer) Write(ctx context.Context, f core.Frame) (err error) {
	var header []byte
	if w.run == nil {
		w.origin, w.last, header = f.Time, -1, streamStart(f.Picture.Rect.Size(), w.Rate)
		cmd := command(ctx, w.arguments(f.Picture.Rect.Size()))
		if w.pipe, err = cmd.StdinPipe(); err == nil {
			w.run, err = start(cmd, func(string) {})
		}
		if err != nil {
			return err
		}
	}
	w.last = max(w.last+1, int(math.Round((f.Time-w.origin)*microseconds)))
	if _, err = w.pipe.Write(append(header, frameStart(w.last, len(f.Picture.Pix))...)); err == nil {
		_, err = w.pipe.Write(f.Picture.Pix)
	}
	if err != nil {
		if reason := w.Close(); reason != nil {
			return reason
		}
	}
	return err
}

// Close finishes the file.
func (w *Writer) Close() error {
	w.pipe.Close()
	err := w.run.wait()
	if err == nil && w.run.fault != "" { // Some versions end well although the file's last part was not written.
		return errors.New(w.run.fault)
	}
	return err
}

// Abort stops the encoder, unless it has been closed.
func (w *Writer) Abort() {
	if w.run != nil {
		w.run.kill()
	}
}

func (w *Writer) arguments(size image.Point) []string {
	f := formats[strings.ToLower(filepath.Ext(w.Name))]
	args := strings.Fields("-y -probesize 32 -analyzeduration 0 -f matroska -i pipe:0")
	if w.Sound != nil && w.Sound.sound != "" && f.sound != "" {
		codec := f.sound
		if w.To > 0 {
			args = append(args, "-t", seconds(w.To-w.origin))
		} else if w.origin < 0.001 && slices.Contains(f.copied, w.Sound.sound) {
			codec = "copy"
		}
		args = slices.Concat(args, input(w.Sound.path, w.origin), []string{"-map", "1:a:0", "-c:a", codec})
	}
	filters := f.filters
	if filters == "" {
		matrix := "smpte170m"
		if isHD(size) {
			matrix = "bt709"
		}
		filters = fmt.Sprintf("crop=%d:%d:0:0,scale=%d:%d:out_color_matrix=%s:out_range=tv,format=yuv420p",
			max(1, size.X&^1), max(1, size.Y&^1), max(2, size.X&^1), max(2, size.Y&^1), matrix)
		args = append(args, "-colorspace", matrix, "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv")
	}
	// A whole number of ticks makes a frame, so that a steady rate stays one.
	ticks := w.Rate.Frames * max(1, 60_000/w.Rate.Frames)
	return slices.Concat(args, []string{"-filter_complex", "[0:v]" + filters + "[painted]", "-map", "[painted]", "-map_chapters", "-1"},
		[]string{"-enc_time_base:v", fmt.Sprint("1/", ticks)}, installed().keepTimes, strings.Fields(f.video), []string{address(w.Path)})
}
