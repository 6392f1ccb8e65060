package brushed

import (
	"context"
	"image"
	"math"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/random"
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

// These are a ground stroke's, in pixels of the canvas.
const groundWidth, groundLength = 1.28 * groundStep, 2.35 * groundStep

// groundShare is the part of the time before delivery that the ground takes.
const groundShare = 0.5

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

// synthesise returns the ground of an area, or finds that done.
func (m *materials) synthesise(ctx context.Context, area image.Rectangle, variant uint8, w synth.Watcher) (ground, error) {
	j := m.Job
	return job.Keep(j, job.Key(m.Key, m.palette.key, j.Settings.Number("turn"), j.Random, area, variant), func() (ground, error) {
		problem, err := m.problem(ctx, area)
		if err != nil {
			return ground{}, err
		}
		problem.Random, problem.Watcher = problem.Random.At(-1, int(variant)), w
		solution, err := synth.Solve(ctx, j.Pool, problem)
		if err != nil {
			return ground{}, err
		}
		cells := image.Rectangle{area.Min.Add(image.Pt(groundStep-1, groundStep-1)).Div(groundStep), area.Max.Div(groundStep).Add(image.Pt(2, 2))}
		g := m.strokesOf(&solution[groundLevel].Field, cells, area, problem.Random)
		m.tint(g)
		return g, nil
	})
}

func (m *materials) problem(ctx context.Context, area image.Rectangle) (synth.Problem, error) {
	j := m.Job
	picture := target(m.Photo, m.palette.own, m.Labels.Photo, 10*m.unit(), m.palette.lift)
	contrasts := feedback.Contrasts(picture, m.Levels)
	goal, err := synth.NewGoal(ctx, j.Pool, scheduler.Scatter(picture, synth.GoalHalo), m.Levels)
	indexes := job.Kept(j, m.Paintings.Key, func() feedback.Indexes { return feedback.NewIndexes(m.Paintings.Source) })
	problem := m.Problem(goal, area)
	texture := steer.Texture{Turn: exact.Lesser(0.5, j.Settings.Number("turn")), Lineless: 0.3, Lively: 0.55}
	for _, s := range slices.Backward(stages) {
		if s.Number < m.Levels {
			f, costs := s.Feedback, s.Costs
			f.Tolerance, f.Restore, f.HalfBusy = 0.1, 0.45, f.HalfBusy*contrasts[s.Number]
			costs.Outlier, costs.Dull, costs.MostReuse = 0.3, 0.4, 1
			s.Patch, s.InPlace = synth.Usual, true
			s.Objective = feedback.Objective{Objective: m.Objective(s.Number, nil), Indexes: indexes, Feedback: f, Costs: costs, Texture: texture}
			problem.Schedule = append(problem.Schedule, s.Level)
		}
	}
	return problem, err
}

// strokesOf turns each cell's patch into a stroke that runs as the painting's own do there. Unlike squares, those hold at any size.
func (m *materials) strokesOf(f *synth.Field, cells, area image.Rectangle, stream random.Stream) ground {
	g, sheets := ground{raster.NewPlane[brush.Stroke](cells)}, m.Paintings.Source.Sheets()
	cutters := job.Kept(m.Job, m.Paintings.Key, func() []*brush.Cutter { return brush.Cutters(m.Paintings.Copies) })
	blotches := make([]float64, len(g.Pix))
	for i := range g.Pix {
		x, y := cells.Min.X+i%g.Stride, cells.Min.Y+i/g.Stride
		rng, at := stream.At(x, y), image.Pt(min(x*groundStep, area.Max.X-1), min(y*groundStep, area.Max.Y-1))
		match := f.Match(at)
		sheet := &sheets[max(0, slices.IndexFunc(sheets, func(s synth.Sheet) bool { return match.In(s.Area) }))]
		jitter := geometry.V(rng.Fraction()-0.5, rng.Fraction()-0.5).Times(0.45 * groundStep)
		middle := geometry.V(sheet.Source(float64(match.X)+jitter.X, float64(match.Y)+jitter.Y))
		ribbon, grain, blotch := cutters[sheet.Exemplar].Through(middle, groundWidth, groundLength*exact.Between(0.85, 1.15, rng.Fraction()))
		if sheet.Mirrored {
			ribbon.Width = -ribbon.Width
		}
		along, centre := ribbon.End.Minus(ribbon.Start).Times(0.5), cellCentre(x, y).Plus(1, jitter)
		way := geometry.V(along.Dot(geometry.V(sheet.Step(1, 0))), along.Dot(geometry.V(sheet.Step(0, 1))))
		blotches[i] = blotch
		g.Pix[i] = brush.Stroke{
			Path: brush.PathAlong(centre.Minus(way), centre.Plus(1, way)), Width: groundWidth, Ribbon: ribbon, Hash: uint32(rng.Bits()),
			Tip: brush.Tip{Head: 0.45, Tail: 0.6, Softness: float32(0.12 + m.library.Softness()), Ragged: 0.3, Streaks: float32(0.4 * grain), Thickness: float32(20 + rng.Below(30))},
		}
	}
	for i, share := range subdued(blotches) {
		g.Pix[i].Contrast = share
	}
	return g
}

// subdued returns the factors that bring the few contrasts that stand out back among the rest. Such a stroke would look
// like an object, or like dirt.
func subdued(contrasts []float64) []float64 {
	const most, mostTimes = 4, 2.6 // levels, and times the median
	sorted := slices.Clone(contrasts)
	slices.Sort(sorted)
	limit := most + float64(mostTimes*sorted[len(sorted)/2])
	factors := make([]float64, len(contrasts))
	for i, c := range contrasts {
		factors[i] = limit / exact.Greater(limit, c)
	}
	return factors
}

// picture has a pixel for each stroke.
func (g ground) picture(of func(*brush.Stroke) brush.Colour) *image.NRGBA {
	p := image.NewNRGBA(g.Rect)
	for i := range g.Pix {
		raster.AllWords(p)[i] = of(&g.Pix[i]).Word() | raster.Solid
	}
	return p
}

// tint has each stroke make up for what the ground around it lacks of the target's colour.
func (m *materials) tint(g ground) {
	const reach = 1.9 // cells
	final := colourmap.Recolour(m.palette.toned, m.Photo, m.Labels.Photo)
	wanted := raster.Pad(raster.Reduce(final, m.cells().Max.Sub(image.Pt(1, 1))), g.Rect)
	raster.SetAlpha(wanted, 255)
	haves := raster.AllWords(raster.Blur(g.picture(func(s *brush.Stroke) brush.Colour { return s.Ribbon.Mean }), reach))
	wants := raster.AllWords(raster.Blur(wanted, reach))
	contrasts := make([]float64, len(g.Pix))
	for i := range g.Pix {
		s, have, want := &g.Pix[i], brush.ColourOf(haves[i]), brush.ColourOf(wants[i])
		dimmed := exact.Lesser(1, float64(want.Luma()+20)/float64(have.Luma()+20))
		lack := want.Minus(have.Times(dimmed))
		s.Contrast, s.Colour = s.Contrast*dimmed, s.Ribbon.Mean.Times(dimmed).Plus(brush.Grey(lack.Luma())).Plus(lack.Chroma().Times(0.5))
		contrasts[i] = math.Sqrt(float64(s.Colour.Apart(brush.ColourOf(raster.AllWords(wanted)[i]))))
	}
	for i, share := range subdued(contrasts) {
		here := brush.ColourOf(raster.AllWords(wanted)[i])
		g.Pix[i].Colour = here.Plus(g.Pix[i].Colour.Minus(here).Times(share))
	}
}
