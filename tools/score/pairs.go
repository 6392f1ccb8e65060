package main

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"

	"impasto/core"
	"impasto/core/face"
	"impasto/core/picture/encode"
	"impasto/core/recipe"
	"impasto/internal/plaintext"
	"impasto/tools/internal/draft"
	"impasto/tools/internal/fault"
)

// lists name one pair a line: a JPEG of photos/ and one of paintings/, without their extensions.
var lists = []string{"pairs.txt", "more-pairs.txt"}

type pair struct{ photo, painting string }

// A trial paints pairs with one recipe.
type trial struct {
	recipe recipe.Recipe
	// pictures is the folder of the pairs. Results is where to save them, or empty.
	pictures, results string
}

func scorePairs(ctx context.Context, args []string, folder string, out io.Writer) error {
	if folder == "" {
		return errors.New("set IMPASTO_PICTURES to a folder with photos/, paintings/ and " + strings.Join(lists, " and "))
	}
	t := trial{pictures: folder}
	if err := t.parse(args); err != nil {
		return err
	}
	pairs, err := readPairs(folder)
	if err != nil {
		return err
	}
	var mean score
	n, least := float64(len(pairs)), math.Inf(1)
	for _, p := range pairs {
		s, err := t.score(ctx, p)
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "%-28s %v\n", p.photo+" + "+p.painting, s)
		mean = score{mean.content + s.content/n, mean.texture + s.texture/n, mean.palette + s.palette/n, mean.leak + s.leak/n}
		least = min(least, s.content)
	}
	_, err = fmt.Fprintf(out, "%-28s %v\nleast content %.3f\n", fmt.Sprint("mean of ", len(pairs)), mean, least)
	return err
}

func (t *trial) parse(args []string) (err error) {
	spec := core.Methods()[0]
	if len(args) > 0 && !strings.HasPrefix(args[0], "-") {
		if spec, err = core.Describe(args[0]); err != nil {
			return err
		}
		args = args[1:]
	}
	t.recipe = recipe.Recipe{Method: spec.Name, Settings: recipe.Values{}, Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}}}
	flags := flag.NewFlagSet("score", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	for _, s := range spec.Settings {
		flags.Func(s.Name, s.Help, func(text string) (err error) {
			t.recipe.Settings[s.Name], err = s.Parse(text)
			return err
		})
	}
	seed := flags.Uint("seed", 0, "")
	flags.IntVar(&t.recipe.Size, "size", 0, "")
	flags.StringVar(&t.results, "out", "", "")
	if err := flags.Parse(args); err != nil {
		return fmt.Errorf("%w; use the settings of %s, --seed, --size or --out, each with a value", err, spec.Name)
	}
	if t.recipe.Seed = uint32(*seed); flags.NArg() > 0 {
		return fmt.Errorf("%q is an argument too many", flags.Arg(0))
	}
	return nil
}

func readPairs(folder string) (pairs []pair, err error) {
	for _, list := range lists {
		path := filepath.Join(folder, list)
		file, err := os.ReadFile(path)
		if err != nil {
			return nil, fault.Reading(path, err)
		}
		text, err := plaintext.Decode(file)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		for _, line := range strings.FieldsFunc(text, func(r rune) bool { return r == '\r' || r == '\n' }) {
			if names := strings.Fields(line); len(names) == 2 {
				pairs = append(pairs, pair{names[0], names[1]})
			} else if len(names) > 0 {
				return nil, fmt.Errorf("%s: the line %.60q must name a photo and a painting", path, line)
			}
		}
	}
	if len(pairs) == 0 {
		return nil, fmt.Errorf("%s lists no pairs", folder)
	}
	return pairs, nil
}

func (t *trial) score(ctx context.Context, p pair) (score, error) {
	paths := []string{filepath.Join(t.pictures, "photos", p.photo+".jpg"), filepath.Join(t.pictures, "paintings", p.painting+".jpg")}
	pictures, err := load(forPainting, paths...)
	if err != nil {
		return score{}, err
	}
	r := t.recipe
	if face.Matter(r) {
		detector, err := face.Installed()
		if err != nil {
			return score{}, err
		}
		r.Marks = detector.Find(pictures[0])
	}
	result, err := new(core.Studio).Render(ctx, r, pictures...)
	if err != nil {
		return score{}, err
	}
	if t.results != "" {
		var file bytes.Buffer
		if err := encode.PNG(&file, result, &r); err != nil {
			return score{}, err
		}
		if err := draft.WriteFile(filepath.Join(t.results, p.photo+"-"+p.painting+".png"), file.Bytes()); err != nil {
			return score{}, err
		}
	}
	if pictures, err = load(forScoring, paths...); err != nil {
		return score{}, err
	}
	return measure(pictures[0], pictures[1], result)
}
