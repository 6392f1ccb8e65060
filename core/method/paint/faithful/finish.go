package faithful

import (
	"context"
	"image"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/base"
	"impasto/core/method/paint/internal/steer"
)

// A finishing says how the last level's field becomes pixels.
type finishing struct {
	// Small patches take over where the goal is busy. They aim for these shares of its two lower bands,
	// and of all three.
	softPull, sharpPull float64
	// pull is on the finished picture itself.
	pull pull
	// gamut is the range that the picture is brought within.
	gamut colourmap.Gamut
}

// finish turns a solution into the pixels of its problem's area, for a tool or for none.
func (c composition) finish(ctx context.Context, tool string, p synth.Problem, s synth.Solution) (*image.NRGBA, error) {
	last := p.Schedule[len(p.Schedule)-1]
	f, how := &s[last.Number].Field, c.parameters(tool).finishing(c.Paintings.Gamut)
	return synth.Assemble(ctx, c.Job.Pool, p, finishOp, func(area image.Rectangle) finishTask {
		return finishTask{
			p.Goal.Part(last.Number, synth.Usual.Cover(synth.Usual.CellsOver(area).Inset(-2))), last.Objective.(objective), how, p.Random, area,
			f.Part(f.Patch.CellsOver(area.Inset(-synth.FieldReach))), raster.ViewOf(c.target.base, c.SizeAt(last.Number), area),
		}
	})
}

// A finishTask turns one tile of a field into pixels. Every step depends only on what lies within
// [synth.FieldReach], so tiles meet without a seam.
type finishTask struct {
	synth.GoalPart
	objective objective
	finishing
	random random.Stream
	area   image.Rectangle
	field  synth.Field
	base   raster.View
}

var finishOp = scheduler.Define("faithful.finish", func(t finishTask) *image.NRGBA {
	a := raster.NewArena()
	defer a.Free()
	result := raster.Pad(t.refinedAndPulled(a), t.area)
	base.Add(result, t.base)
	t.gamut.Clip(result)
	return result
})

func (t *finishTask) refinedAndPulled(a *raster.Arena) *image.NRGBA {
	source, level, cells := t.objective.Source, t.field.Level, synth.Usual.CellsOver(t.area)
	patches, goal := source.Level(level), steer.BandsOf(a, t.Picture(a))
	wide := t.field.Resampled(level, synth.Usual, cells.Inset(-2).Intersect(synth.Usual.CellsOver(t.field.Voted())), synth.Usual.Limit(patches.Rect.Max))
	own, details := wide.Part(cells), t.objective.details(goal, wide.Rect, level)

	voted := synth.Vote(a, &t.field, patches, goal.Sharp.Rect)
	target := a.Pad(voted, synth.Usual.Cover(wide.Rect))
	raster.MixEvenly(target, goal.Soft, a.Smooth(voted, 1), t.softPull)
	raster.MixEvenly(target, goal.Sharp, voted, t.sharpPull)
	voted = refine(a, voted, target, details, &wide, patches, synth.Usual.Cover(cells).Inset(-synth.GoalReach), t.random)

	return pulled(a, t.pull.on(source.Statistics(level)), steer.BandsOf(a, voted), goal, &details, &own, patches, t.area)
}
