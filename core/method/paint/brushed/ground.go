package brushed

import (
	"context"
	"image"
	"math"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/feedback"
	"impasto/core/method/paint/internal/steer"
)

const eighth = math.Pi / 4 // of a turn

// poses let the ground's strokes run about any way.
var poses = []synth.Pose{{Angle: eighth}, {Angle: 2 * eighth}, {Angle: -eighth}, {Angle: 4 * eighth}, {Angle: -2 * eighth, Mirrored: true}}

// groundLevel is the finest that the ground is searched on, and groundStep how far apart its cells lie on the canvas.
const groundLevel, groundStep = 1, steer.Stride << 1

type stage struct {
	synth.Level
	feedback.Feedback
	feedback.Costs
}

func shares(low, middle, high float64) steer.Shares {
	return steer.Shares{Low: low, Middle: middle, High: high}
}

var stages = []stage{
	{
		synth.Level{Number: 1, Rounds: 3, Randoms: 8, Jitters: 2},
		feedback.Feedback{HalfBusy: 0.48, Plain: 0.07, Busy: shares(0.6, 0.6, 0.4), Lacking: shares(0.8, 1, 0.3), Content: 0.07, LevelTolerance: 1.1, Bias: 0.55},
		feedback.Costs{Seam: 0.3, Reuse: 0.5, Repeat: 0.15, Turned: 0.2, Askew: 0.7},
	},
	{
		synth.Level{Number: 2, Rounds: 5, Randoms: 12, Jitters: 3},
		feedback.Feedback{HalfBusy: 0.32, Plain: 0.15, Busy: shares(0.8, 1, 0.6), Lacking: shares(0.4, 0.4, 0), LevelTolerance: 1.05, Bias: 0.7},
		feedback.Costs{Seam: 0.6, Reuse: 0.5, Repeat: 0.2, Turned: 0.3, Askew: 1},
	},
	{
		synth.Level{Number: 3, Rounds: 5, Randoms: 24, Jitters: 3},
		feedback.Feedback{HalfBusy: 0.3, Plain: 0.5, Busy: shares(1, 1, 0.8), Lacking: shares(0, 0, 0), LevelTolerance: 1.05, Bias: 0.5},
		feedback.Costs{Seam: 0.6, Reuse: 0.5, Repeat: 0.2, Turned: 0.3, Askew: 1},
	},
}

func (c *composition) ground(ctx context.Context) ([]brush.Stroke, *image.NRGBA, error) {
	j := c.Job
	picture := target(c.Photo, c.palette.own, c.Labels.Photo, 10*c.unit())
	contrasts := feedback.Contrasts(picture, c.Levels)
	goal, err := synth.NewGoal(ctx, j.Pool, scheduler.Scatter(picture, synth.GoalHalo), c.Levels)
	if err != nil {
		return nil, nil, err
	}
	indexes := job.Kept(j, c.Paintings.Key, func() feedback.Indexes { return feedback.NewIndexes(c.Paintings.Source) })
	problem := c.Problem(goal, c.Bounds())
	for _, s := range slices.Backward(stages) {
		if s.Number >= c.Levels {
			continue
		}
		f, costs := s.Feedback, s.Costs
		f.Tolerance, f.Restore, f.HalfBusy = 0.1, 0.45, f.HalfBusy*contrasts[s.Number]
		costs.Outlier, costs.Dull, costs.MostReuse = T("outlier", 0.3), T("dull", 0.4), 1
		s.Patch, s.InPlace = synth.Usual, true
		s.Objective = feedback.Objective{Objective: c.Objective(s.Number, nil), Indexes: indexes, Feedback: f, Costs: costs, Texture: steer.Texture{Turn: 0.5, Lineless: 0.3, Lively: 0.55}}
		problem.Schedule = append(problem.Schedule, s.Level)
	}
	solution, err := synth.Solve(ctx, j.Pool, problem)
	if err != nil {
		return nil, nil, err
	}
	f := &solution[groundLevel].Field
	cells := image.Rectangle{Max: c.Size.Div(groundStep).Add(image.Pt(2, 2))}
	small := raster.Reduce(c.Photo, raster.Times(c.Size, 1.0/groundStep))
	var labels raster.Plane[uint8]
	own, final := colourmap.Recolour(c.palette.own, small, labels), colourmap.Recolour(c.palette.toned, small, labels)
	var strokes []brush.Stroke
	sheets := c.Paintings.Source.Sheets()
	means := image.NewNRGBA(cells)
	for i := range raster.Area(cells.Size()) {
		cell := image.Pt(i%cells.Dx(), i/cells.Dx())
		rng := j.Random.At(-2, 0).At(cell.X, cell.Y)
		at := cell.Mul(groundStep)
		match := f.Match(at)
		sheet := &sheets[max(0, slices.IndexFunc(sheets, func(s synth.Sheet) bool { return match.In(s.Area) }))]
		jitter := geometry.V(rng.Fraction()-0.5, rng.Fraction()-0.5).Times(0.45 * groundStep)
		middle := geometry.V(sheet.Source(float64(match.X)+jitter.X, float64(match.Y)+jitter.Y))
		right, down := geometry.V(sheet.Step(1, 0)), geometry.V(sheet.Step(0, 1))
		width, length := T("gw", 1.4)*groundStep, T("gl", 2.7)*groundStep*(0.85+0.3*rng.Fraction())
		ribbon, grain := c.library.Through(sheet.Exemplar, middle, width, length)
		along := ribbon.End.Minus(ribbon.Start).Times(0.5)
		way, centre := geometry.V(along.Dot(right), along.Dot(down)), geometry.V(float64(at.X), float64(at.Y)).Plus(1, jitter)
		if sheet.Mirrored {
			ribbon.Width = -ribbon.Width
		}
		s := brush.Stroke{Path: brush.PathAlong(centre.Minus(way), centre.Plus(1, way)), Width: width, Ribbon: ribbon, Colour: ribbon.Mean, Contrast: 1, Hash: uint32(rng.Bits())}
		s.Tip = brush.Tip{Head: 0.45, Tail: 0.6, Softness: float32(T("gsoft", 0.12)), Ragged: 0.3, Streaks: float32(T("gstreak", 0.4) * grain), Thickness: float32(20 + 30*rng.Fraction())}
		strokes = append(strokes, s)
		raster.AllWords(means)[i] = ribbon.Mean.Word() | raster.Solid
	}
	_ = own
	// Each stroke makes up for what the ground around it lacks of the target's colour.
	wanted := raster.Pad(raster.Resize(final, cells.Max.Sub(image.Pt(1, 1))), cells)
	have, want := raster.AllWords(raster.Blur(means, T("gblur", 2.5))), raster.AllWords(raster.Blur(wanted, T("gblur", 2.5)))
	for i := range strokes {
		s, h, w := &strokes[i], brush.ColourOf(have[i]), brush.ColourOf(want[i])
		s.Contrast = exact.Lesser(1, float64(w.Luma()+20)/float64(h.Luma()+20))
		lack := w.Minus(h.Times(s.Contrast))
		s.Colour = s.Ribbon.Mean.Times(s.Contrast).Plus(brush.Grey(lack.Luma())).Plus(lack.Chroma().Times(T("gchroma", 0.5)))
		s.Aim = brush.ColourOf(raster.AllWords(wanted)[i])
		raster.AllWords(means)[i] = s.Colour.Word() | raster.Solid
	}
	return brush.InOrder(strokes), raster.Crop(means, image.Rectangle{Max: cells.Max.Sub(image.Pt(1, 1))}), nil
}
