// Package strokes repaints a photo stroke by stroke with paintings as the palette, after Miao,
// Zhang, Zheng and Sun, "Image Palette: Brushstroke Synthesis-based Style Transfer". Sections and
// figures are numbered as there.
//
// Strokes are planned on copies of the paper's size, and then drawn at any size.
package strokes

import (
	"context"
	"slices"

	"impasto/core/internal/job"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// Method paints the photo stroke by stroke.
var Method = job.Method{Spec: spec, Paint: paint}

const (
	// planPixels is the area at which photo and paintings are studied.
	planPixels = 500 * 500
	// wide and narrow are the widths of §2.2 and §2.1 there.
	wide   = 17
	narrow = 5.5
)

// A plan is a job with its photo divided and its swatches found.
type plan struct {
	*job.Job
	*subject
	*division
	*palette
}

// paint lays empty strokes (§2), fills them from the palette (§3), and draws them.
func paint(ctx context.Context, j *job.Job) error {
	p, err := newPlan(ctx, j)
	if err != nil {
		return err
	}
	c := &canvas{plan: p}
	if c.pigments, err = p.grind(ctx); err != nil {
		return err
	}
	regions, err := c.paintRegions(ctx)
	if err != nil {
		return err
	}
	all := stacked(append(regions, p.contours(), p.own())) // §2.1
	if j.Watcher.Overlay != nil {
		j.Watcher.Overlay(progress.Overlay{View: strokesView, Lines: p.emptyStrokes(all)})
	}
	return c.draw(ctx, all)
}

func newPlan(ctx context.Context, j *job.Job) (p plan, err error) {
	p.Job = j
	if p.subject, err = study(ctx, j); err != nil {
		return p, err
	}
	p.division = p.divide()
	j.Overlay(progress.Overlay{View: regionsView, Lines: p.lines})
	j.Report(0.15)
	p.palette, err = gather(ctx, j) // §3.1
	j.Report(0.3)
	return p, err
}

// paintRegions returns each region's strokes, and shows them as they are laid.
func (c *canvas) paintRegions(ctx context.Context) ([][]stroke, error) {
	regions, sketch, laid := make([][]stroke, len(c.regions)), sketch{canvas: c}, 0
	return regions, c.lay(ctx, func(region int, key string, empty bundle, fresh bool) { // §2.2
		regions[region] = c.fill(region, key, empty) // §3.2 and §3.3
		sketch.show(regions[region], fresh)
		laid++
		c.Report(0.3 + 0.3*float64(laid)/float64(len(regions)))
	})
}

// stacked returns groups of strokes in the order to paint them in.
func stacked(groups [][]stroke) []stroke {
	var byDepth [ownDepth + 1][]stroke
	for _, group := range groups {
		for _, s := range group {
			byDepth[s.depth] = append(byDepth[s.depth], s)
		}
	}
	return slices.Concat(byDepth[:]...)
}

// emptyStrokes outlines the strokes as in Fig. 1b. Those that fill gaps or add detail would only
// hide the rest.
func (p plan) emptyStrokes(all []stroke) (lines [][]recipe.Point) {
	for _, s := range all {
		if s.depth == 0 && 3*s.joints[len(s.joints)/2].half > wide*p.brush() || s.depth == contourDepth || s.depth >= pickedDepth {
			lines = append(lines, s.outline().fractions(p.size))
		}
	}
	return lines
}

func (p plan) brush() float64 { return p.Settings.Number("brush") }
