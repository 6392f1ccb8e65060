package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"iter"
	"math"
	"strconv"
	"strings"
	"time"

	"impasto/core"
	"impasto/core/picture"
	"impasto/core/recipe"
	"impasto/internal/cliplimit"
	"impasto/tools/internal/ffmpeg"
)

// longestClip is the most seconds that one run paints.
const longestClip = 60 * cliplimit.Minutes

func (o *order) clipOptions() []option {
	if o.spec.Canvas == recipe.Painting || len(o.spec.Needs()) == 1 {
		return nil
	}
	const day = 86400
	options := []option{
		{"from", "SECONDS", "Where in a clip to start.", number(&o.recipe.From, 0, day)},
		{"to", "SECONDS", "Where in a clip to stop.", number(&o.recipe.To, 0.001, day)},
		{"fps", "N", "The frames a second of a folder of numbered frames. The default is 25.", number(&o.fps, 0.01, 1000)},
	}
	if o.spec.Takes[recipe.Key] > 0 {
		options = append(options, option{"key", "FRAME,FILE",
			"A frame of the clip as you have painted it, counting from 0. Keys take the place of PAINTING. Repeatable.", o.addKey})
	}
	return options
}

func (o *order) addKey(value string) error {
	frame, path, _ := strings.Cut(value, ",")
	n, err := strconv.Atoi(strings.TrimSpace(frame))
	if err != nil || n < 0 || path == "" {
		return errors.New("must be FRAME,FILE, as in 0,first.png")
	}
	key := fromPath(recipe.Key, path)
	key.Frame, o.inputs = n, append(o.inputs, key)
	return nil
}

// A footage is a clip that is open for reading.
type footage struct {
	// frames yields those from some seconds on, and perhaps earlier ones.
	frames func(ctx context.Context, from float64) iter.Seq2[core.Frame, error]
	rate   ffmpeg.Rate
	// duration is zero if it is not known.
	duration float64
	// video is nil for numbered frames, and names are nil for a video.
	video *ffmpeg.Clip
	names []string
	close func()
}

// A clipWriter is where painted frames go.
type clipWriter interface {
	Write(ctx context.Context, f core.Frame) error
	Commit() error
	Discard()
}

// wantsClip reports whether the order is to paint a clip. An animation for a picture's output is its first frame.
func (p *painter) wantsClip(photo *input) bool {
	switch {
	case ffmpeg.Writes(p.output) && !isFolder(p.output) || isPattern(p.output) || isPattern(photo.path) || p.first(recipe.Key) >= 0:
		return true
	case isFolder(photo.path):
		return p.fps > 0 || p.recipe.From > 0 || p.recipe.To > 0 || p.clipOptions() != nil && p.looksLikeFrames(photo.path)
	}
	return p.writesFolder() && (photo.path == standard || ffmpeg.IsClip(p.head(photo), true))
}

// paintClip paints the clip that stands in the photo's place.
func (p *painter) paintClip(ctx context.Context, photo *input) error {
	if p.variations > 0 || p.trace != "" {
		return misuse("--variations and --trace take a picture, not a clip; try them on one frame, with -o FILE.png --from SECONDS")
	}
	clip, err := p.openFootage(ctx, photo)
	if err != nil {
		return err
	}
	defer clip.close()
	r := p.recipe
	end := cmp.Or(min(r.To, clip.duration), r.To, clip.duration)
	switch {
	case clip.duration > 0 && r.From >= clip.duration:
		return fmt.Errorf("%s ends at %.2f seconds, before --from %g", photo.Title(), clip.duration, r.From)
	case end-r.From > longestClip:
		return tooLong(photo.Title())
	}
	out, err := p.createClip(clip)
	if err != nil {
		return err
	}
	defer out.Discard()
	photo.pixels = new(image.NRGBA) // Its frames stand for it.
	if err := p.load(); err != nil {
		return err
	}
	p.followFaces()
	if err := p.film(ctx, clip, out, int(math.Round((end-r.From)*clip.rate.PerSecond()))); err != nil {
		return err
	}
	return out.Commit()
}

func tooLong(name string) error {
	return fmt.Errorf("%s is too long: the limit is %d minutes; choose a part with --from and --to", name, cliplimit.Minutes)
}

// film paints about so many frames into a writer.
func (p *painter) film(ctx context.Context, clip *footage, out clipWriter, total int) error {
	r, from := p.whole(), p.recipe.From
	if p.first(recipe.Key) >= 0 {
		from = 0
	}
	var pictures []*image.NRGBA
	for _, in := range p.inputs {
		pictures = append(pictures, in.pixels)
	}
	began, done := time.Now(), 0
	for f, err := range p.studio.RenderClip(ctx, r, clip.frames(ctx, from), pictures...) {
		if err == nil && f.Time-r.From > longestClip {
			err = tooLong(r.Pictures[p.first(recipe.Photo)].Title())
		}
		if err == nil {
			err = out.Write(ctx, f)
		}
		if err != nil {
			return err
		}
		done++
		p.saying.Lock()
		p.bar.showFrames(done, total, time.Since(began))
		p.saying.Unlock()
	}
	return nil
}

// stillOf gives a video that is painted into a picture the pixels of its frame at --from.
func (p *painter) stillOf(ctx context.Context, photo *input) error {
	if !ffmpeg.IsClip(p.head(photo), p.recipe.From > 0) {
		return nil
	}
	clip, err := p.openFootage(ctx, photo)
	if err != nil {
		return err
	}
	defer clip.close()
	for f, err := range clip.frames(ctx, p.recipe.From) {
		if photo.pixels = f.Picture; err == nil {
			p.findFaces(photo)
		}
		return err
	}
	return fmt.Errorf("%s has no frames from %g seconds on", photo.Title(), p.recipe.From)
}

// head returns the start of an input that can be read twice.
func (p *painter) head(in *input) []byte {
	start := make([]byte, ffmpeg.HeadLength)
	if in.file != nil || !isRegular(in.path) {
		return start[:copy(start, in.file)]
	}
	n := 0
	_ = p.open(in.path, func(file picture.File) error { // Whoever reads it reports the fault.
		n, _ = io.ReadFull(io.NewSectionReader(file, 0, file.Size()), start)
		return nil
	})
	return start[:n]
}
