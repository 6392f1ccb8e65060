package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"impasto/core/recipe"
	"impasto/tools/internal/draft"
	"impasto/tools/internal/fault"
	"impasto/tools/internal/folder"
)

// batch paints each file in the folder that stands in the photo's place.
func (p *painter) batch(ctx context.Context, photo int) error {
	source := p.inputs[photo].path
	switch {
	case p.variations > 0 || p.project != "" || p.trace != "":
		return misuse("--variations, --project and --trace take one photo, but %s is a folder", source)
	case p.output == standard || formatByExtension(p.output) != "" && !isFolder(p.output):
		return misuse("%s is a folder, so -o must be one too", source)
	case folder.Same(source, p.output):
		return fmt.Errorf("%s holds the photos; choose another folder for the results", p.output)
	}
	names, err := folder.Files(os.DirFS(source), ".")
	if err != nil {
		return fault.Reading(source, err)
	}
	if len(names) == 0 {
		return fmt.Errorf("the folder %s holds no files", source)
	}
	for _, name := range names {
		p.protect(filepath.Join(source, name))
	}

	// A fault in the output folder or the painting would fail every photo alike.
	if err := prepareFolder(p.output); err != nil {
		return err
	}
	p.inputs = slices.Delete(p.inputs, photo, photo+1)
	if err := p.load(); err != nil {
		return err
	}
	p.inputs = slices.Insert(p.inputs, photo, nil)

	failed := 0
	for i, result := range resultNames(names, cmp.Or(p.format, pngFormat)) {
		p.bar.item, p.bar.items = i, len(names)
		p.inputs[photo] = fromPath(recipe.Photo, filepath.Join(source, names[i]))
		if err := p.single(ctx, filepath.Join(p.output, result)); err != nil {
			failed++
			p.report(names[i], err)
		}
	}
	if failed > 0 {
		return fmt.Errorf("%d of the %d files in %s failed; the rest are in %s", failed, len(names), source, p.output)
	}
	return nil
}

func (p *painter) report(name string, err error) {
	message := err.Error()
	if !strings.Contains(message, name) {
		message = name + ": " + message
	}
	p.bar.clear()
	p.say(message)
}

// resultNames changes each name's extension. Names that would then clash, on a system that
// ignores case too, keep theirs and get the new one after it.
func resultNames(names []string, extension string) (results []string) {
	stem := func(name string) string { return strings.TrimSuffix(name, filepath.Ext(name)) }
	users := map[string]int{}
	for _, name := range names {
		users[strings.ToLower(stem(name))]++
		users[strings.ToLower(name)]++
	}
	for _, name := range names {
		if users[strings.ToLower(stem(name))] == 1 {
			name = stem(name)
		}
		results = append(results, name+extension)
	}
	return results
}

// prepareFolder makes a folder if need be, and checks that it can be written to.
func prepareFolder(path string) error {
	if err := os.MkdirAll(path, 0o777); err != nil {
		return fault.Writing(path, err)
	}
	probe, err := draft.Create(filepath.Join(path, ".impasto"))
	if err != nil {
		return fmt.Errorf("can't write to the folder %s: %w", path, errors.Unwrap(err))
	}
	probe.Discard()
	return nil
}
