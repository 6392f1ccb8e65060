//go:build js

package main

import (
	"image"
	"reflect"
	"slices"

	"impasto/core"
	"impasto/core/pool"
	"impasto/core/progress"
	"impasto/core/recipe"
	"impasto/wasm/internal/host"
)

// shown is the stage's finished picture. Where that is full size, Save need not paint it again.
type shown struct {
	recipe recipe.Recipe
	result *image.NRGBA
}

// A region says where a picture that goes to the page belongs.
type region struct {
	X      int       `json:"x"`
	Y      int       `json:"y"`
	Size   host.Size `json:"size"`
	Canvas host.Size `json:"canvas"`
	Group  int       `json:"group"`
}

func reportFrame(c *host.Call, canvas image.Point, part *image.NRGBA) {
	c.ReportPicture("frame", region{part.Rect.Min.X, part.Rect.Min.Y, host.Size(part.Rect.Size()), host.Size(canvas), 0}, part)
}

type painted struct {
	Full   host.Size   `json:"full"`
	Passes []pool.Pass `json:"passes"`
}

// paint paints for the stage, reporting all that a job can.
func (k *conductor) paint(c *host.Call, r request) (any, error) {
	o, err := k.order(c, r)
	if err != nil {
		return nil, err
	}
	k.aside = newEasel(k.workers) // What that has kept was for an earlier recipe.
	if !sharePictures(r.Recipe, k.asked) {
		k.live = newEasel(k.workers) // The old pictures' memory then serves the new ones.
	}
	k.asked = r.Recipe
	watcher := progress.Watcher{
		Fraction: c.Progress,
		Notice:   c.Notice,
		Frame:    func(canvas image.Point, part *image.NRGBA) { reportFrame(c, canvas, part) },
		Overlay:  func(o progress.Overlay) { reportOverlay(c, o) },
		Sample:   func(s progress.Sample) { c.Report("sample", s) },
		Sprite: func(s progress.Sprite) {
			c.ReportPicture("sprite", region{Size: host.Size(s.Cutout.Rect.Size()), Group: s.Group}, s.Cutout)
		},
	}
	answer := &painted{Full: host.Size(o.full)}
	return answer, k.live.use(c, watcher, func(studio *core.Studio) error {
		studio.Pool.Profile = func(p pool.Pass) { answer.Passes = append(answer.Passes, p) }
		result, err := studio.Render(c, o.recipe, o.pictures...)
		k.shown = shown{o.recipe, result}
		return err
	})
}

func sharePictures(a, b recipe.Recipe) bool {
	return slices.ContainsFunc(a.Pictures, func(p recipe.Picture) bool {
		return slices.ContainsFunc(b.Pictures, func(q recipe.Picture) bool { return p.ID == q.ID })
	})
}

// sketch paints a small preview and reports it as one frame.
func (k *conductor) sketch(c *host.Call, r request) (any, error) {
	o, err := k.order(c, r)
	if err != nil {
		return nil, err
	}
	return nil, k.aside.use(c, progress.Watcher{}, func(studio *core.Studio) error {
		result, err := studio.Render(c, o.recipe, o.pictures...)
		if err == nil {
			reportFrame(c, o.size, result)
		}
		return err
	})
}

// rendered is what the clerk must know to encode the rows.
type rendered struct {
	Size   host.Size     `json:"size"`
	Opaque bool          `json:"opaque"`
	Recipe recipe.Recipe `json:"recipe"`
}

// render paints at full size. Its file is the rows of pixels, which leave band by band.
func (k *conductor) render(c *host.Call, r request) (any, error) {
	o, err := k.order(c, r)
	if err != nil {
		return nil, err
	}
	answer := rendered{host.Size(o.size), o.canvas().Opaque(), o.recipe}
	if k.shown.result != nil && reflect.DeepEqual(k.shown.recipe, o.recipe) {
		c.ReportPicture("chunk", nil, k.shown.result)
		return answer, nil
	}
	return answer, k.aside.use(c, progress.Watcher{Fraction: c.Progress, Notice: c.Notice}, func(studio *core.Studio) error {
		return studio.Stream(c, o.recipe, o.pictures, func(band *image.NRGBA) error {
			c.ReportPicture("chunk", nil, band)
			return nil
		})
	})
}
