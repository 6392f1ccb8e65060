//go:build js

package main

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"image"
	"io"
	"path"
	"slices"
	"strings"
	"time"

	"impasto/core"
	"impasto/core/picture/encode"
	"impasto/core/progress"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
)

// save paints at full size, straight into a file.
func (k *conductor) save(ctx context.Context, c *call) error {
	o, err := k.order(ctx, c)
	if err != nil {
		return err
	}
	watcher := progress.Watcher{Fraction: c.progress(0, 1), Notice: c.notice}
	return c.writeFile(func(w io.Writer) error { return k.write(ctx, w, c.Format, o, watcher) })
}

func (k *conductor) write(ctx context.Context, w io.Writer, format string, o order, watcher progress.Watcher) error {
	var file *encode.Writer
	if format == "jpg" {
		file = encode.NewJPEG(w, o.size, encode.Quality)
	} else {
		file = encode.NewPNG(w, o.size, o.canvas().Opaque(), stored.ForPNG(o.recipe))
	}
	var err error
	if k.shown.is(o.recipe) {
		err = file.Write(k.shown.result)
	} else {
		err = k.aside.use(ctx, watcher, func(studio *core.Studio) error {
			return studio.Stream(ctx, o.recipe, o.pictures, file.Write)
		})
	}
	if err != nil {
		return err
	}
	return file.Close()
}

// canvas returns the picture that is painted on.
func (o order) canvas() *image.NRGBA {
	spec, _ := core.Describe(o.recipe.Method) // The recipe has been checked.
	return o.pictures[firstOf(o.recipe, spec.Canvas)]
}

func firstOf(r recipe.Recipe, role recipe.Role) int {
	return slices.IndexFunc(r.Pictures, func(p recipe.Picture) bool { return p.Role == role })
}

// batch paints each of the files that follow the recipe's own in place of its photo, into a ZIP.
// It returns why any were left out.
func (k *conductor) batch(ctx context.Context, c *call) (faults []string, err error) {
	pictures, err := k.shelf.pictures(ctx, c)
	if err != nil {
		return nil, err
	}
	err = c.writeFile(func(w io.Writer) error {
		archive, taken := zip.NewWriter(w), map[string]bool{}
		for i := len(pictures); i < len(c.Files); i++ {
			content, err := k.paintOne(ctx, c, slices.Clone(pictures), i)
			if ctx.Err() != nil {
				return ctx.Err()
			}
			if err != nil {
				faults = append(faults, err.Error())
				continue
			}
			entry, err := archive.CreateHeader(&zip.FileHeader{Name: entryName(c.Files[i].Name, c.Format, taken), Modified: time.Now()})
			if err == nil {
				_, err = entry.Write(content)
			}
			if err != nil {
				return err
			}
		}
		return archive.Close()
	})
	return faults, err
}

// paintOne paints the call's i-th file. It holds the result back, so that a failure leaves no entry.
func (k *conductor) paintOne(ctx context.Context, c *call, pictures []*image.NRGBA, i int) (content []byte, err error) {
	r, photo := c.Recipe, firstOf(c.Recipe, recipe.Photo)
	r.Pictures = slices.Clone(r.Pictures)
	r.Pictures[photo] = recipe.Picture{Role: recipe.Photo, Name: c.Files[i].Name}
	if pictures[photo], _, err = k.shelf.decode(ctx, c, i); err != nil {
		return nil, err
	}
	var file bytes.Buffer
	o, err := c.bound(r, pictures)
	if err == nil {
		err = k.write(ctx, &file, c.Format, o, progress.Watcher{Fraction: c.progress(i-len(pictures), len(c.Files)-len(pictures))})
	}
	if err != nil && !strings.Contains(err.Error(), c.Files[i].Name) {
		err = fmt.Errorf("%s: %w", c.Files[i].Name, err)
	}
	return file.Bytes(), err
}

// entryName names a result after its photo, with a number where that name is taken.
func entryName(photo, format string, taken map[string]bool) string {
	stem := strings.NewReplacer("/", "_", `\`, "_").Replace(strings.TrimSuffix(photo, path.Ext(photo)))
	name := stem + "." + format
	for n := 2; taken[strings.ToLower(name)]; n++ {
		name = fmt.Sprintf("%s-%d.%s", stem, n, format)
	}
	taken[strings.ToLower(name)] = true
	return name
}
