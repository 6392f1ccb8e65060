//go:build js

package main

import (
	"image"
	"reflect"
	"runtime"
	"slices"

	"impasto/core"
	"impasto/core/pool"
	"impasto/core/progress"
	"impasto/core/recipe"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// shown is the stage's finished picture. Where that is full size, Save need not paint it again.
type shown struct {
	recipe recipe.Recipe
	result *image.NRGBA
}

func reportFrame(c *host.Call, canvas image.Point, part *image.NRGBA) {
	at, size := part.Rect.Min, protocol.Size(part.Rect.Size())
	c.AttachRows(protocol.Frame.With(protocol.Region{X: at.X, Y: at.Y, Size: size, Canvas: protocol.Size(canvas)}), part)
}

// paint paints for the stage, reporting all that a job can.
func (k *conductor) paint(c *host.Call, r protocol.Preview) (*protocol.Painted, error) {
	j, err := k.prepare(c, r)
	if err != nil {
		return nil, err
	}
	k.aside = newStudio(k.workers) // What that has kept was for an earlier recipe.
	if !sharePictures(r.Recipe, k.asked) {
		// The old pictures' memory then serves the new ones, also in the tile workers, which drop what is collected here.
		k.live, k.shown = newStudio(k.workers), shown{}
		runtime.GC()
	}
	k.asked = r.Recipe
	watcher := progress.Watcher{
		Fraction: c.Progress,
		Notice:   c.Notice,
		Found: func(setting, value string) {
			c.Report(protocol.Chosen.With(protocol.Choice{Setting: setting, Value: value}))
		},
		Frame:   func(canvas image.Point, part *image.NRGBA) { reportFrame(c, canvas, part) },
		Overlay: func(view progress.Overlay) { reportOverlay(c, view) },
		Sample:  func(s progress.Sample) { c.Report(protocol.Sample.With(s)) },
		Sprite: func(s progress.Sprite) {
			c.AttachRows(protocol.Sprite.With(protocol.Region{Size: protocol.Size(s.Cutout.Rect.Size()), Group: s.Group}), s.Cutout)
		},
	}
	answer := &protocol.Painted{Full: protocol.Size(j.full)}
	return answer, k.live.use(c, watcher, func(studio *core.Studio) error {
		studio.Draft = r.Rough
		studio.Pool.Profile = func(p pool.Pass) { answer.Passes = append(answer.Passes, p) }
		result, err := studio.Render(c, j.recipe, j.pictures...)
		if !r.Rough {
			k.shown = shown{j.recipe, result}
		}
		return err
	})
}

func sharePictures(a, b recipe.Recipe) bool {
	return slices.ContainsFunc(a.Pictures, func(p recipe.Picture) bool {
		return slices.ContainsFunc(b.Pictures, func(q recipe.Picture) bool { return p.ID == q.ID })
	})
}

// sketch paints a small preview and reports it as one frame.
func (k *conductor) sketch(c *host.Call, r protocol.Preview) (none protocol.None, err error) {
	j, err := k.prepare(c, r)
	if err != nil {
		return none, err
	}
	if r.Recipe.Method != k.sketched {
		k.aside, k.sketched = newStudio(k.workers), r.Recipe.Method // Methods have little work in common.
	}
	return none, k.aside.use(c, progress.Watcher{}, func(studio *core.Studio) error {
		studio.Draft = r.Rough
		result, err := studio.Render(c, j.recipe, j.pictures...)
		if err == nil {
			reportFrame(c, j.size, result)
		}
		return err
	})
}

// render paints at full size. Its file is the rows of pixels, which leave band by band.
func (k *conductor) render(c *host.Call, d protocol.Document) (*protocol.Rendered, error) {
	j, err := k.prepare(c, protocol.Preview{Recipe: d.Recipe})
	if err != nil {
		return nil, err
	}
	answer := &protocol.Rendered{Size: protocol.Size(j.size), Opaque: j.canvas().Opaque(), Recipe: j.recipe}
	if k.shown.result != nil && reflect.DeepEqual(k.shown.recipe, j.recipe) {
		c.AttachRows(protocol.Chunk.With(protocol.None{}), k.shown.result)
		return answer, nil
	}
	return answer, k.aside.use(c, progress.Watcher{Fraction: c.Progress, Notice: c.Notice}, func(studio *core.Studio) error {
		return studio.Stream(c, j.recipe, j.pictures, func(band *image.NRGBA) error {
			c.AttachRows(protocol.Chunk.With(protocol.None{}), band)
			return nil
		})
	})
}
