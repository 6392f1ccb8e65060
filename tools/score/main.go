// Score rates a result against the photo and the painting that it was made from.
//
//	score PHOTO PAINTING RESULT
//	score pairs [METHOD] [--SETTING VALUE]... [--seed N] [--size LONG_SIDE] [--out DIR]
//
// The second form paints and scores the pairs that are listed in the folder $IMPASTO_PICTURES.
// docs/score.md defines the figures.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/draw"
	_ "image/jpeg"
	_ "image/png"
	"io"
	"os"

	"impasto/core/picture"
	"impasto/core/picture/decode"
	"impasto/tools/internal/fault"
)

func main() {
	if err := run(context.Background(), os.Args[1:], os.Getenv("IMPASTO_PICTURES"), os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "score:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, folder string, out io.Writer) error {
	if len(args) > 0 && args[0] == "pairs" {
		return scorePairs(ctx, args[1:], folder, out)
	}
	if len(args) != 3 {
		return errors.New("use: score PHOTO PAINTING RESULT, or score pairs [METHOD] [--SETTING VALUE]... [--out DIR]")
	}
	pictures, err := load(forScoring, args...)
	if err != nil {
		return err
	}
	s, err := measure(pictures[0], pictures[1], pictures[2])
	if err == nil {
		_, err = fmt.Fprintln(out, s)
	}
	return err
}

// load reads files in one of two ways.
func load(read func(path string, file []byte) (*image.NRGBA, error), paths ...string) (pictures []*image.NRGBA, err error) {
	for _, path := range paths {
		file, err := os.ReadFile(path)
		if err != nil {
			return nil, fault.Reading(path, err)
		}
		pixels, err := read(path, file)
		if err != nil {
			return nil, err
		}
		pictures = append(pictures, pixels)
	}
	return pictures, nil
}

// forPainting reads a file as Impasto does.
func forPainting(path string, file []byte) (*image.NRGBA, error) {
	pixels, _, err := decode.Picture(path, file)
	return pixels, err
}

// forScoring reads a file with Go's own decoders alone, so that the figures owe nothing to the code that they judge.
func forScoring(path string, file []byte) (*image.NRGBA, error) {
	if _, err := picture.Inspect(path, bytes.NewReader(file)); err != nil {
		return nil, err
	}
	stored, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, fmt.Errorf("%s: %w; save it as JPEG or PNG", path, err)
	}
	pixels := image.NewNRGBA(image.Rectangle{Max: stored.Bounds().Size()})
	draw.Draw(pixels, pixels.Rect, stored, stored.Bounds().Min, draw.Src)
	return pixels, nil
}
