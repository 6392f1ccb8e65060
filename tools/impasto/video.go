package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"impasto/core"
	"impasto/core/picture"
	"impasto/tools/internal/draft"
	"impasto/tools/internal/fault"
	"impasto/tools/internal/ffmpeg"
)

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && path != standard
}

// openFootage opens a video or numbered frames.
func (p *painter) openFootage(ctx context.Context, in *input) (*footage, error) {
	if isPattern(in.path) || isFolder(in.path) {
		return p.openFrames(in.path)
	}
	name, path, forget := cmp.Or(title(in.path), in.Title()), in.path, func() {}
	if !isRegular(path) {
		spooled, err := p.spool(in)
		if err != nil {
			return nil, err
		}
		path, forget = spooled.Path(), spooled.Discard
	}
	clip, err := p.openVideo(ctx, in, name, path)
	if err != nil {
		forget()
		return nil, err
	}
	clip.Notice = p.notice
	return &footage{frames: clip.Frames, rate: clip.Rate, duration: clip.Duration, video: clip, close: forget}, nil
}

func (p *painter) openVideo(ctx context.Context, in *input, name, path string) (*ffmpeg.Clip, error) {
	if err := p.open(path, func(file picture.File) (err error) {
		head := make([]byte, ffmpeg.HeadLength)
		n, _ := file.ReadAt(head, 0)
		if _, err := picture.Inspect(name, file); err == nil && !ffmpeg.IsClip(head[:n], true) {
			return misuse("-o %s: %s is read as one picture, so the name must end in .png, .jpg or .jpeg", p.output, name)
		}
		switch {
		case p.project == "" || in.file != nil:
		case file.Size() > picture.MaxBytes:
			return fmt.Errorf("%s is too large for a project: the limit for a file is %d MB", name, picture.MaxBytes/1_000_000)
		default:
			in.file, err = io.ReadAll(io.NewSectionReader(file, 0, file.Size()))
		}
		return err
	}); err != nil {
		return nil, err
	}
	return ffmpeg.Open(ctx, name, path)
}

// spool copies a clip from a project or a pipe into a temporary file, since it is read more than once.
func (p *painter) spool(in *input) (*draft.File, error) {
	from := p.stdin
	switch {
	case in.file != nil:
		from = bytes.NewReader(in.file)
	case in.path != standard:
		file, err := os.Open(in.path)
		if err != nil {
			return nil, fault.Reading(in.path, err)
		}
		defer file.Close()
		from = file
	case isTerminal(p.stdin):
		return nil, misuse("standard input is the terminal; pipe a file in, or give its name")
	}
	spooled, err := draft.Create(filepath.Join(os.TempDir(), fmt.Sprint("impasto-clip-", os.Getpid())))
	if err != nil {
		return nil, err
	}
	if _, err := io.Copy(spooled, from); err != nil {
		spooled.Discard()
		return nil, err
	}
	return spooled, nil
}

// createClip starts the output.
func (p *painter) createClip(clip *footage) (clipWriter, error) {
	if !ffmpeg.Writes(p.output) || isFolder(p.output) {
		return p.createFrames(clip)
	}
	if p.format != "" {
		return nil, misuse("--format contradicts the extension of %s", p.output)
	}
	if err := cmp.Or(ffmpeg.Find(), p.claim(p.output)); err != nil {
		return nil, err
	}
	file, err := draft.Create(p.output)
	if err != nil {
		return nil, err
	}
	return &videoWriter{file, ffmpeg.Writer{Name: p.output, Path: file.Path(), Rate: clip.rate, Sound: clip.video, To: p.recipe.To}}, nil
}

type videoWriter struct {
	file    *draft.File
	encoder ffmpeg.Writer
}

func (v *videoWriter) Write(ctx context.Context, f core.Frame) error {
	if err := v.encoder.Write(ctx, f); err != nil {
		return fault.Writing(v.encoder.Name, err)
	}
	return nil
}

func (v *videoWriter) Commit() error {
	if err := v.encoder.Close(); err != nil {
		return fault.Writing(v.encoder.Name, err)
	}
	return v.file.Commit()
}

func (v *videoWriter) Discard() {
	v.encoder.Abort()
	v.file.Discard()
}
