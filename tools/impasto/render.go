package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"impasto/core"
	"impasto/core/picture"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
	"impasto/tools/internal/fault"
)

const fetchTimeout = 2 * time.Minute

// A replay is an order that starts from a saved recipe.
type replay struct {
	*order
	app     fs.FS
	gallery string
	fetch   bool
}

func (c *console) renderCommand() command {
	const operands = "PROJECT_OR_LINK -o OUT"
	const summary = "Paint a project, a link, a recipe or a saved PNG's recipe. Its method's flags work too."
	r := replay{order: newOrder(recipe.Spec{}), app: c.app}
	return command{"render", operands, summary, r.options(), func(ctx context.Context, l line) error {
		if len(l.words) != 1 {
			return line{command: l.command, words: l.words}.apply(nil, 1, 1, operands)
		}
		work, err := c.openWork(l.words[0])
		if err == nil {
			err = r.adopt(work, l.words[0])
		}
		if err == nil {
			err = l.apply(r.options(), 1, 1, operands)
		}
		if err == nil {
			err = r.gather(ctx)
		}
		if err != nil {
			return err
		}
		return c.fulfil(ctx, r.order, l.words[0])
	}}
}

func (r *replay) options() []option {
	return append(r.order.options(),
		option{"photo", "FILE", "Use this photo, or each in this folder, instead of the recipe's.", r.replace(recipe.Photo)},
		option{"painting", "FILE", "Use this painting instead of the recipe's.", r.replace(recipe.Painting)},
		option{"gallery", "DIR", "Where the pictures are that go by name. The default is the built-in gallery.", text(&r.gallery)},
		option{"fetch", "", "Download the pictures that go by their web address.", toggle(&r.fetch)},
	)
}

// isLink is true for a web address too, so that one cut before its "#" is reported as a link.
func isLink(argument string) bool {
	if _, err := os.Stat(argument); err == nil {
		return false
	}
	_, err := stored.ParseLink(argument)
	return !errors.Is(err, stored.ErrNoWork) || strings.Contains(argument, "://")
}

func (c *console) openWork(argument string) (work stored.Work, err error) {
	if isLink(argument) {
		return stored.ParseLink(argument)
	}
	err = c.open(argument, func(file picture.File) error {
		work, err = stored.Open(title(argument), file)
		return err
	})
	return work, err
}

func (r *replay) adopt(work stored.Work, argument string) (err error) {
	if r.spec, err = core.Describe(work.Recipe.Method); err == nil {
		for i, p := range work.Recipe.Pictures {
			r.inputs = append(r.inputs, &input{Picture: p, file: work.Files[i]})
		}
		for _, role := range []recipe.Role{recipe.Photo, recipe.Painting} {
			if r.first(role) < 0 {
				r.inputs = append(r.inputs, &input{Picture: recipe.Picture{Role: role}})
			}
		}
		r.recipe, r.recipe.Pictures = work.Recipe, nil
		err = r.spec.Validate(r.whole())
	}
	switch {
	case err == nil:
		return nil
	case isLink(argument):
		return fmt.Errorf("the link can't be painted: %w", err)
	}
	return fmt.Errorf("%s: %w", title(argument), err)
}

// gather finds the files of the pictures that did not travel with the recipe.
func (r *replay) gather(ctx context.Context) (err error) {
	for i, in := range r.inputs {
		switch {
		case in.file != nil || in.path != "":
		case in.Gallery != "":
			err = r.fromGallery(in)
		case in.URL != "" && r.fetch:
			in.file, err = download(ctx, in.URL)
		case in.URL != "":
			err = fmt.Errorf("the %s is at %.200s; add --fetch to download it", in.Role, in.URL)
		case i == r.first(in.Role) && slices.Contains([]recipe.Role{recipe.Photo, recipe.Painting, recipe.Mask}, in.Role):
			err = fmt.Errorf("the recipe came without its %s; give one with --%[1]s FILE", in.Role)
		default:
			err = fmt.Errorf("the recipe came without its picture %d, a %s; use a project file, which holds them all", i+1, in.Role)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *replay) fromGallery(in *input) (err error) {
	if r.gallery != "" {
		in.path = filepath.Join(r.gallery, filepath.FromSlash(in.Gallery))
		return nil
	}
	if in.file, err = fs.ReadFile(r.app, "gallery/"+in.Gallery); err != nil {
		return fmt.Errorf("the built-in gallery has no %.80q; give the site's gallery folder with --gallery DIR", in.Gallery)
	}
	return nil
}

func download(ctx context.Context, address string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, fetchTimeout)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("can't download %.200s: the server answers %s", address, response.Status)
	}
	content, err := drain(response.Body)
	if err != nil {
		return nil, fault.Reading(address, err)
	}
	return content, nil
}
