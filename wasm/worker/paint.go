//go:build js

package main

import (
	"context"
	"image"
	"reflect"

	"impasto/core"
	"impasto/core/progress"
	"impasto/core/recipe"
	"impasto/core/tile"
)

// shown is the stage's finished picture. Where that is full size, Save need not paint it again.
type shown struct {
	recipe recipe.Recipe
	result *image.NRGBA
}

func (s shown) is(r recipe.Recipe) bool { return s.result != nil && reflect.DeepEqual(s.recipe, r) }

// An order is a call's recipe, checked, with its pictures and within the call's bounds.
type order struct {
	recipe   recipe.Recipe
	pictures []*image.NRGBA
	// size is the result's, and full what it would be without a bound on its side.
	size, full image.Point
}

func (k *conductor) order(ctx context.Context, c *call) (order, error) {
	pictures, err := k.shelf.pictures(ctx, c)
	if err != nil {
		return order{}, err
	}
	return c.bound(c.Recipe, pictures)
}

func (c *call) bound(r recipe.Recipe, pictures []*image.NRGBA) (order, error) {
	asked, err := core.Size(r, pictures...)
	if err != nil {
		return order{}, err
	}
	full := c.affordable(asked)
	side := max(full.X, full.Y)
	if c.Side > 0 {
		side = min(side, c.Side)
	}
	if side < max(asked.X, asked.Y) {
		r.Size = max(side, recipe.MinSize)
	}
	size, err := core.Size(r, pictures...)
	return order{r, pictures, size, full}, err
}

// painted is the answer to a paint call.
type painted struct {
	Size   size        `json:"size"`
	Full   size        `json:"full"`
	Passes []tile.Pass `json:"passes"`
}

// paint paints for the stage, reporting all that a job can.
func (k *conductor) paint(ctx context.Context, c *call) (answer painted, err error) {
	o, err := k.order(ctx, c)
	if err != nil {
		return answer, err
	}
	watcher := progress.Watcher{
		Fraction: c.progress(0, 1),
		Notice:   c.notice,
		Frame: func(canvas image.Point, part *image.NRGBA) {
			c.reportPicture("frame", region{Canvas: sizeOf(canvas)}, part)
		},
		Sprite:  func(s progress.Sprite) { c.reportPicture("sprite", region{Group: s.Group}, s.Cutout) },
		Overlay: func(o progress.Overlay) { c.report("overlay", o) },
		Sample:  func(s progress.Sample) { c.report("sample", s) },
	}
	answer = painted{Size: sizeOf(o.size), Full: sizeOf(o.full)}
	err = k.live.use(ctx, watcher, func(studio *core.Studio) error {
		studio.Pool.Profile = func(p tile.Pass) { answer.Passes = append(answer.Passes, p) }
		result, err := studio.Render(ctx, o.recipe, o.pictures...)
		k.shown = shown{o.recipe, result}
		return err
	})
	return answer, err
}

// sketch paints a small preview and reports it as one frame.
func (k *conductor) sketch(ctx context.Context, c *call) error {
	o, err := k.order(ctx, c)
	if err != nil {
		return err
	}
	return k.aside.use(ctx, progress.Watcher{}, func(studio *core.Studio) error {
		result, err := studio.Render(ctx, o.recipe, o.pictures...)
		if err == nil {
			c.reportPicture("frame", region{Canvas: sizeOf(o.size)}, result)
		}
		return err
	})
}
