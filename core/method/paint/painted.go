package paint

import (
	"context"
	"image"
	"math"
	"slices"

	"impasto/core/internal/abstraction"
	"impasto/core/internal/measure/analysis"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
)

// painted is all paint: the photo only steers the search. It is searched at half the size of a canvas of about a
// megapixel, and drawn at any size straight from the painting.
var painted = look{
	sizes: sizes{
		canvas:      paintedCanvas,
		onePainting: 400_000, allPaintings: 900_000, halvings: 3, resize: reduced,
	},
	source:  sourcing{poses: paintedPoses, brushworkOnly: true, drawings: analysis.OneInk},
	analyse: (*painter).abstract, target: (*painter).abstractTarget, schedule: (*painter).paintedSchedule,
	cover: func(whole *synth.Solution, part synth.Solution, where *stencil.Stencil) {
		whole.Fields = []synth.Field{whole.Fields[0].Repainted(&part.Fields[0], func(x, y int) bool {
			return image.Pt(x, y).In(where.Rect) && where.Covers(x, y)
		})}
	},
	surface: (*painter).rendered,
}

func paintedCanvas(s sizes, j *job.Job) image.Point {
	pixels := 200_000
	if j.Draft {
		pixels = min(pixels, max(4000, 2*raster.Area(j.Size)/5))
	}
	return s.nearest(j.Photo().Rect.Size(), pixels)
}

// paintedPoses let a stroke run about any way. The halved ones draw what is too fine for the painter's own brush. Only
// they are mirrored, since a large piece would meet its own reflection.
var paintedPoses = []synth.Pose{
	{Angle: eighth}, {Angle: 2 * eighth}, {Angle: -eighth}, {Angle: 4 * eighth},
	{Halved: true}, {Halved: true, Angle: eighth, Mirrored: true}, {Halved: true, Angle: -2 * eighth},
	{Halved: true, Angle: 3 * eighth}, {Halved: true, Angle: 4 * eighth, Mirrored: true}, {Halved: true, Angle: -3 * eighth},
}

const eighth = math.Pi / 4 // of a turn

// reduced resizes where the picture lies, which costs less than sending it to the workers.
func reduced(_ context.Context, _ *job.Job, p *image.NRGBA, size image.Point) (*image.NRGBA, error) {
	return raster.Reduce(p, size), nil
}

// faces returns the marked faces, in the canvas's pixels.
func (p *painter) faces() (faces []abstraction.Face) {
	for _, mark := range p.job.MarksOf(faceTool) {
		for _, centre := range stencil.Path(mark, p.canvas) {
			faces = append(faces, abstraction.Face{X: centre.X, Y: centre.Y, Radius: max(1, mark.Size*float64(raster.ShortSide(p.canvas)))})
		}
	}
	return faces
}

func (p *painter) abstract(ctx context.Context) (a analysed, err error) {
	j := p.job
	a.abstraction, err = job.Keep(j, job.Key("paint abstraction", j.Photo().ID, p.canvas), func() (abstraction.Abstraction, error) {
		return abstraction.Of(ctx, j.Pool, p.photo, p.fitted.balance)
	})
	p.fitted.balance = a.abstraction.Balance
	a.key, a.flow = job.Key("faces", j.MarksOf(faceTool)), a.abstraction.Flow
	a.importance.Plane, a.importance.Step = abstraction.Features(p.faces(), p.canvas)
	return a, err
}

func (p *painter) abstractTarget(ctx context.Context) (t target, err error) {
	a, pool := p.analysed.abstraction, p.job.Pool
	if p.fitted.palette == nil {
		palette, err := a.Fit(ctx, pool, p.paintings.Paintings, p.labels, p.faces())
		if err != nil {
			return t, err
		}
		p.fitted.palette = &palette
		p.job.Show(palette.Underpainting.Rect.Max, palette.Underpainting)
	}
	p.fitted.palette.FitSkin(p.paintings.Paintings, p.faces())
	picture := a.Target(*p.fitted.palette, p.labels.Photo, p.photo, p.faces())
	if p.fitted.contrasts == nil {
		p.fitted.contrasts = synth.Contrasts(picture, p.levels)
	}
	t.contrasts = p.fitted.contrasts
	t.Goal, err = synth.NewGoal(ctx, pool, scheduler.Scatter(picture, synth.GoalHalo), p.levels)
	return t, err
}

// paintedStages are the levels at the default detail, from fine to coarse. The coarse ones lay large pieces of the
// painting, mostly by their colour; the fine ones redo only what lacks the subject. HalfBusy is in multiples of the
// target's mean contrast.
var paintedStages = []synth.Level{
	{
		Number: 0, Patch: synth.Patch{Side: 4, Stride: 2}, Rounds: 2, Randoms: 6, Jitters: 2,
		Feedback: synth.Feedback{HalfBusy: 1.1, Plain: 0.02, Busy: shares(0.3, 0.3, 0.3), Lacking: shares(1.3, 1.8, 0.5), Content: 0.15},
		Fees:     synth.Fees{Seam: 0.08, Turned: 0.1, Halved: 2, Askew: 0.15},
	},
	{
		Number: 0, Rounds: 2, Randoms: 6, Jitters: 2,
		Feedback: synth.Feedback{HalfBusy: 0.8, Plain: 0.02, Busy: shares(0.3, 0.3, 0.3), Lacking: shares(1.3, 1.8, 0.5), Content: 0.1, Bias: 0.25},
		Fees:     synth.Fees{Seam: 0.1, Reuse: 0.35, Repeat: 0.1, Turned: 0.1, Halved: 6, Askew: 0.3},
	},
	{
		Number: 1, Rounds: 3, Randoms: 8, Jitters: 2,
		Feedback: synth.Feedback{HalfBusy: 0.48, Plain: 0.07, Busy: shares(0.6, 0.6, 0.4), Lacking: shares(0.8, 1, 0.3), Content: 0.07, Calm: 1.1, Bias: 0.55},
		Fees:     synth.Fees{Seam: 0.3, Reuse: 0.5, Repeat: 0.15, Turned: 0.2, Halved: 12, Askew: 0.7},
	},
	{
		Number: 2, Rounds: 5, Randoms: 12, Jitters: 3,
		Feedback: synth.Feedback{HalfBusy: 0.32, Plain: 0.15, Busy: shares(0.8, 1, 0.6), Lacking: shares(0.4, 0.4, 0), Calm: 1.05, Bias: 0.7},
		Fees:     synth.Fees{Seam: 0.6, Reuse: 0.5, Repeat: 0.2, Turned: 0.3, Halved: 20, Askew: 1},
	},
	{
		Number: 3, Rounds: 5, Randoms: 24, Jitters: 3,
		Feedback: synth.Feedback{HalfBusy: 0.3, Plain: 0.5, Busy: shares(1, 1, 0.8), Lacking: shares(0, 0, 0), Calm: 1.05, Bias: 0.5},
		Fees:     synth.Fees{Seam: 0.6, Reuse: 0.5, Repeat: 0.2, Turned: 0.3, Halved: 20, Askew: 1},
	},
}

func shares(low, middle, high float64) synth.Shares {
	return synth.Shares{Low: low, Middle: middle, High: high}
}

func (p *painter) paintedSchedule(problem *synth.Problem, top int, tool string) {
	detail := p.job.Settings.Number("detail")
	switch tool {
	case detailTool:
		detail = 1
	case bolderTool:
		detail /= 3
	}
	// Either end of a setting is three times its middle, or a third.
	turn := p.job.Settings.Number("turn")
	tight, firm := exact.Pow(3, float64(2*detail)-1), exact.Pow(3, float64(2*turn)-1)
	for _, l := range slices.Backward(paintedStages) {
		if l.Number > top {
			continue
		}
		l.Indexed, l.InPlace, l.Turn, l.Rough = true, true, turn, tool == bolderTool
		l.Feedback.Tolerance, l.Feedback.Restore = 0.1, 0.45
		l.Fees.Outlier, l.Fees.Dull, l.Fees.Lively, l.Fees.Lineless, l.Fees.MostReuse = 0.05, 0.4, 0.55, 0.3*firm, 1
		l.Fees.Askew *= max(1, firm)
		f := &l.Feedback
		f.HalfBusy, f.Tolerance, f.Calm, f.Content = f.HalfBusy*p.target.contrasts[l.Number]/tight, f.Tolerance/tight, f.Calm/tight, f.Content/tight
		if l.Fees.Seam /= tight; p.paintings.Drawn { // Bare paper stays bare, and shading matters more than whole pieces.
			f.Plain, f.HalfBusy, l.Fees.Lively, l.Fees.Reuse = max(f.Plain, 0.5), f.HalfBusy/2, 0, l.Fees.Reuse/6
		}
		problem.Schedule = append(problem.Schedule, l)
	}
}

// A painting that is enlarged more than grainFrom times gets grain, up to mostGrain by grainBy times. More looks gritty.
const grainFrom, grainBy, mostGrain = 2.0, 4.0, 0.6

// rendered draws the field from the paintings' own files.
func (p *painter) rendered(ctx context.Context, s synth.Solution) (surface, error) {
	j, scale := p.job, raster.Scale{From: p.canvas, To: p.job.Size}
	if 2*scale.To.X < 3*scale.From.X || scale.To.Y < scale.From.Y { // Cells would be so small that all their pixels were blends.
		scale.To = scale.From.Mul(2)
	}
	renderer, err := job.Keep(j, job.Key(p.paintings.key, scale), func() (synth.Renderer, error) {
		factor := float64(scale.To.X) / float64(scale.From.X)
		pictures, err := p.textures(ctx, factor)
		if err != nil {
			return synth.Renderer{}, err
		}
		enlarged := factor * float64(p.sizes[0].X) / float64(j.Painting().Rect.Dx())
		return synth.NewRenderer(p.paintings.source, pictures, scale, mostGrain*exact.Ramp(enlarged, grainFrom, grainBy)), nil
	})
	var wash *image.NRGBA
	if colours := j.Settings.Number("colours"); p.paintings.Drawn && colours > 0 {
		wash = analysis.Wash(raster.Resize(p.photo, raster.Times(p.canvas, 0.5)), colours)
	}
	return func(area image.Rectangle) layer {
		return layer{rendering: renderer.Part(&s.Fields[0], j.Size, area), wash: raster.ViewOf(wash, j.Size, area)}
	}, err
}
