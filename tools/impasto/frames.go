package main

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"impasto/core"
	"impasto/core/picture"
	"impasto/internal/cliplimit"
	"impasto/tools/internal/fault"
	"impasto/tools/internal/ffmpeg"
	"impasto/tools/internal/folder"
)

var (
	// pattern is a name with a place for a number, as in %04d.png.
	pattern = regexp.MustCompile(`^([^%]*)%(?:0\d)?d([^%]*\.\w+)$`)
	// numbered splits a file's name around its last number.
	numbered = regexp.MustCompile(`^(.*?)(\d{1,9})(\D*\.\w+)$`)
	// frameName is how programs name the frames of a clip, and cameras don't name photos.
	frameName = regexp.MustCompile(`^(?i:frames?[-_ ]?\d+|\d{3,6})\.\w+$`)
)

func isPattern(path string) bool {
	_, err := os.Stat(path)
	return err != nil && pattern.MatchString(filepath.Base(path))
}

// writesFolder reports whether the output is a folder, or can only be meant as a new one.
func (o *order) writesFolder() bool {
	if _, err := os.Stat(o.output); err == nil || o.output == standard {
		return isFolder(o.output)
	}
	return filepath.Ext(o.output) == "" && o.format == "" || os.IsPathSeparator(o.output[len(o.output)-1])
}

// listFrames returns the numbered files of a folder or a pattern, in the order of their numbers.
func listFrames(path string) (home string, names []string, err error) {
	wanted := pattern.FindStringSubmatch(filepath.Base(path))
	if home = path; !isFolder(path) {
		home = filepath.Dir(path)
	}
	all, err := folder.Files(os.DirFS(home), ".")
	if err != nil {
		return "", nil, fault.Reading(home, err)
	}
	numbers, first := map[string]int{}, []string(nil)
	for _, name := range all {
		parts := numbered.FindStringSubmatch(name)
		if parts == nil || home != path && (parts[1] != wanted[1] || parts[3] != wanted[2]) {
			continue
		}
		if first == nil {
			first = parts
		} else if parts[1] != first[1] || parts[3] != first[3] {
			return "", nil, fmt.Errorf("%s holds two series, such as %s and %s; name one with a pattern, as in %s",
				home, first[0], name, filepath.Join(home, first[1]+"%04d"+first[3]))
		}
		numbers[name], _ = strconv.Atoi(parts[2])
		names = append(names, name)
	}
	if len(names) == 0 {
		return "", nil, fmt.Errorf("%s has no numbered frames, such as 0001.png", path)
	}
	slices.SortStableFunc(names, func(a, b string) int { return numbers[a] - numbers[b] })
	return home, names, nil
}

// looksLikeFrames tells a folder of frames from a folder of photos, where no flag says which it is.
func (p *painter) looksLikeFrames(path string) bool {
	const fewest = 3
	names, _ := folder.Files(os.DirFS(path), ".")
	var first picture.Header
	for i, name := range names {
		var h picture.Header
		if !frameName.MatchString(name) || p.open(filepath.Join(path, name), func(file picture.File) (err error) {
			h, err = picture.Inspect(name, file)
			return err
		}) != nil || i > 0 && h != first || h.Width*h.Height > cliplimit.FramePixels {
			return false
		}
		first = h
	}
	return len(names) >= fewest
}

func (p *painter) openFrames(path string) (*footage, error) {
	home, names, err := listFrames(path)
	if err != nil {
		return nil, err
	}
	if p.project != "" {
		return nil, misuse("a project holds a clip as one file, but %s is many", path)
	}
	for _, name := range names {
		p.protect(filepath.Join(home, name))
	}
	fps := cmp.Or(p.fps, 25)
	frames := func(_ context.Context, from float64) iter.Seq2[core.Frame, error] {
		return func(yield func(core.Frame, error) bool) {
			for i := int(from * fps); i < len(names); i++ {
				in := &input{path: filepath.Join(home, names[i])}
				_, err := p.decode(in)
				if err == nil && len(in.pixels.Pix) > 4*cliplimit.FramePixels {
					err = ffmpeg.TooLarge(in.path)
				}
				if !yield(core.Frame{Picture: in.pixels, Time: float64(i) / fps}, err) || err != nil {
					return
				}
			}
		}
	}
	rate := ffmpeg.Rate{Frames: int(math.Round(1000 * fps)), Seconds: 1000}
	return &footage{frames: frames, rate: rate, duration: float64(len(names)) / fps, names: names, close: func() {}}, nil
}

// A frameWriter writes each frame as a picture.
type frameWriter struct {
	*painter
	format  string
	name    func(written int, f core.Frame) string
	written int
}

func (p *painter) createFrames(clip *footage) (clipWriter, error) {
	home, r := p.output, &frameWriter{painter: p, format: cmp.Or(p.format, pngFormat)}
	switch {
	case isPattern(p.output):
		format, err := p.formatOf(p.output)
		if err != nil {
			return nil, err
		}
		home, r.format = filepath.Dir(p.output), format
		r.name = func(written int, _ core.Frame) string {
			return filepath.Join(home, fmt.Sprintf(filepath.Base(p.output), written))
		}
	case filepath.Ext(p.output) != "" && !p.writesFolder() || p.output == standard:
		return nil, misuse("-o %s: a clip goes to a name that ends in .mp4, .mov, .mkv, .webm, .gif or .webp, or to a folder", p.output)
	case clip.names == nil:
		r.name = func(written int, _ core.Frame) string {
			return filepath.Join(home, fmt.Sprintf("%05d%s", written, r.format))
		}
	default:
		r.name = func(_ int, f core.Frame) string {
			name := clip.names[int(math.Round(f.Time*cmp.Or(p.fps, 25)))]
			return filepath.Join(home, strings.TrimSuffix(name, filepath.Ext(name))+r.format)
		}
	}
	return r, prepareFolder(home)
}

func (r *frameWriter) Write(_ context.Context, f core.Frame) error {
	claimed := r.claimed // No two frames have one name, and the list would grow with the clip.
	out, err := r.create(r.name(r.written, f))
	if r.claimed = claimed; err != nil {
		return err
	}
	defer out.Discard()
	r.written++
	encoder := newEncoder(out, r.format, f.Picture.Rect.Size(), true, nil)
	if err := cmp.Or(encoder.Write(f.Picture), encoder.Close()); err != nil {
		return err
	}
	return out.Commit()
}

func (*frameWriter) Commit() error { return nil }
func (*frameWriter) Discard()      {}
