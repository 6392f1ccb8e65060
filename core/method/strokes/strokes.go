// Package strokes repaints a photo stroke by stroke with paintings as the palette, after Miao,
// Zhang, Zheng and Sun, "Image Palette: Brushstroke Synthesis-based Style Transfer". Sections and
// figures are numbered as there.
//
// Strokes are planned on copies of the paper's size, and then drawn at any size.
package strokes

import (
	"context"
	"slices"

	"impasto/core/internal/run/job"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// Method paints the photo stroke by stroke.
var Method = job.Method{Spec: spec, Paint: paint}

const (
	// planPixels is the area at which photo and paintings are analysed.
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
	filler filler
}

// paint lays empty strokes (§2), fills them from the palette (§3), and draws them.
func paint(ctx context.Context, j *job.Job) error {
	p, err := newPlan(ctx, j)
	if err != nil {
		return err
	}
	traced := traceOp.Start(ctx, j.Pool, traceTask{p.filler, p.photo, append(p.contours(), p.own()...)}) // §2.1
	regions, sketch, laid := make([][]*stroke, len(p.regions)), sketch{plan: p}, 0
	err = p.paintRegions(ctx, func(region int, strokes []*stroke, fresh bool) { // §2.2, §3.2 and §3.3
		regions[region] = strokes
		sketch.show(strokes, fresh)
		laid++
		j.Report(0.3 + 0.3*float64(laid)/float64(len(regions)))
	})
	if err != nil {
		return err
	}
	lines, err := traced()
	if err != nil {
		return err
	}
	all := stacked(append(regions, lines.strokes()))
	if j.Watcher.Overlay != nil {
		j.Watcher.Overlay(progress.Overlay{View: strokesView, Lines: p.emptyStrokes(all)})
	}
	return p.draw(ctx, all)
}

// newPlan divides the photo while it gathers the palette.
func newPlan(ctx context.Context, j *job.Job) (plan, error) {
	p := plan{Job: j}
	err := job.Overlap(func() (err error) {
		if p.subject, err = analysePhoto(ctx, j); err != nil {
			return err
		}
		if p.division, err = p.divide(ctx, j, func() { p.guides(j) }); err != nil {
			return err
		}
		j.Overlay(progress.Overlay{View: regionsView, Lines: p.lines})
		j.Report(0.15)
		return nil
	}, func() (err error) {
		p.palette, err = newPalette(ctx, j) // §3.1
		return err
	})
	if err != nil {
		return p, err
	}
	p.filler = p.newFiller()
	j.Report(0.3)
	return p, nil
}

// stacked returns groups of strokes in the order to paint them in.
func stacked(groups [][]*stroke) []*stroke {
	var byDepth [ownDepth + 1][]*stroke
	for _, group := range groups {
		for _, s := range group {
			byDepth[s.depth] = append(byDepth[s.depth], s)
		}
	}
	return slices.Concat(byDepth[:]...)
}

// emptyStrokes outlines the strokes as in Fig. 1b. Those that fill gaps or add detail would only
// hide the rest.
func (p plan) emptyStrokes(all []*stroke) (lines [][]recipe.Point) {
	for _, s := range all {
		if s.depth == 0 && 3*s.joints[len(s.joints)/2].half > wide*p.brush() || s.depth == contourDepth || s.depth >= pickedDepth {
			lines = append(lines, s.outline().fractions(p.size))
		}
	}
	return lines
}

func (p plan) brush() float64 { return p.Settings.Number("brush") }
