package painted

import (
	"image"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/feedback"
	"impasto/core/method/paint/internal/look"
	"impasto/core/method/paint/internal/steer"
)

// A stage is a level with its objective's parameters.
type stage struct {
	synth.Level
	feedback.Feedback
	feedback.Costs
}

// stages are at the default detail, from fine to coarse. The coarse ones lay large pieces of the
// painting, mostly by their colour; the fine ones redo only what lacks the subject. HalfBusy is in multiples of the
// target's mean contrast.
var stages = []stage{
	{
		synth.Level{Number: 0, Patch: synth.Patch{Side: 4, Stride: 2}, Rounds: 2, Randoms: 6, Jitters: 2},
		feedback.Feedback{HalfBusy: 1.1, Plain: 0.02, Busy: shares(0.3, 0.3, 0.3), Lacking: shares(1.3, 1.8, 0.5), Content: 0.15},
		feedback.Costs{Seam: 0.08, Turned: 0.1, Halved: 2, Askew: 0.15},
	},
	{
		synth.Level{Number: 0, Patch: synth.Usual, Rounds: 2, Randoms: 6, Jitters: 2},
		feedback.Feedback{HalfBusy: 0.8, Plain: 0.02, Busy: shares(0.3, 0.3, 0.3), Lacking: shares(1.3, 1.8, 0.5), Content: 0.1, Bias: 0.25},
		feedback.Costs{Seam: 0.1, Reuse: 0.35, Repeat: 0.1, Turned: 0.1, Halved: 6, Askew: 0.3},
	},
	{
		synth.Level{Number: 1, Patch: synth.Usual, Rounds: 3, Randoms: 8, Jitters: 2},
		feedback.Feedback{HalfBusy: 0.48, Plain: 0.07, Busy: shares(0.6, 0.6, 0.4), Lacking: shares(0.8, 1, 0.3), Content: 0.07, LevelTolerance: 1.1, Bias: 0.55},
		feedback.Costs{Seam: 0.3, Reuse: 0.5, Repeat: 0.15, Turned: 0.2, Halved: 12, Askew: 0.7},
	},
	{
		synth.Level{Number: 2, Patch: synth.Usual, Rounds: 5, Randoms: 12, Jitters: 3},
		feedback.Feedback{HalfBusy: 0.32, Plain: 0.15, Busy: shares(0.8, 1, 0.6), Lacking: shares(0.4, 0.4, 0), LevelTolerance: 1.05, Bias: 0.7},
		feedback.Costs{Seam: 0.6, Reuse: 0.5, Repeat: 0.2, Turned: 0.3, Halved: 20, Askew: 1},
	},
	{
		synth.Level{Number: 3, Patch: synth.Usual, Rounds: 5, Randoms: 24, Jitters: 3},
		feedback.Feedback{HalfBusy: 0.3, Plain: 0.5, Busy: shares(1, 1, 0.8), Lacking: shares(0, 0, 0), LevelTolerance: 1.05, Bias: 0.5},
		feedback.Costs{Seam: 0.6, Reuse: 0.5, Repeat: 0.2, Turned: 0.3, Halved: 20, Askew: 1},
	},
}

func shares(low, middle, high float64) steer.Shares {
	return steer.Shares{Low: low, Middle: middle, High: high}
}

// problem is a [canvas.Schedule].
func (c composition) problem(tool string, area image.Rectangle, top int, settled synth.Solution) synth.Problem {
	detail, turn := c.Job.Settings.Number("detail"), c.Job.Settings.Number("turn")
	switch tool {
	case look.Detail:
		detail = 1
	case look.Bolder:
		detail /= 3
	}
	// Either end of a setting is three times its middle, or a third.
	tight, firm := exact.Pow(3, float64(2*detail)-1), exact.Pow(3, float64(2*turn)-1)
	problem := c.Problem(c.target.Goal, area)
	for _, s := range slices.Backward(stages) {
		if s.Number > top {
			continue
		}
		f, costs := s.Feedback, s.Costs
		texture := steer.Texture{Turn: turn, Lineless: 0.3 * firm, Lively: 0.55, Rough: tool == look.Bolder}
		f.Tolerance, f.Restore = 0.1, 0.45
		f.HalfBusy, f.Tolerance, f.LevelTolerance, f.Content = f.HalfBusy*c.target.contrasts[s.Number]/tight, f.Tolerance/tight, f.LevelTolerance/tight, f.Content/tight
		costs.Outlier, costs.Dull, costs.MostReuse, costs.Askew, costs.Seam = 0.05, 0.4, 1, costs.Askew*max(1, firm), costs.Seam/tight
		if c.Paintings.Drawn { // Bare paper stays bare, and shading matters more than whole pieces.
			f.Plain, f.HalfBusy, texture.Lively, costs.Reuse = max(f.Plain, 0.5), f.HalfBusy/2, 0, costs.Reuse/6
		}
		s.InPlace, s.Objective = true, feedback.Objective{Objective: c.Objective(s.Number, settled), Indexes: c.shot.indexes, Feedback: f, Costs: costs, Texture: texture}
		problem.Schedule = append(problem.Schedule, s.Level)
	}
	return problem
}
