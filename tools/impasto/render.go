package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"impasto/core"
	"impasto/core/picture"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
)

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
		for _, role := range r.spec.Needs() {
			if r.first(role) < 0 && (role == recipe.Photo || r.first(recipe.Key) < 0) {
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
