package paint

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/measure/analysis"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/synth"
)

// faithful keeps every shape of the photo, by blending some of each of its bands into the paint.
var faithful = look{
	sizes:   sizes{canvas: faithfulCanvas, onePainting: 2_100_000, allPaintings: 3_200_000, stopsEarly: true, resize: resampled},
	source:  sourcing{poses: []synth.Pose{{Angle: 1.05}, {Angle: -1.05}}, drawings: analysis.AnyLines},
	analyse: (*painter).measure, target: (*painter).recolouredTarget, schedule: (*painter).faithfulSchedule,
	cover: blend, surface: (*painter).resized, finishes: true,
}

func resampled(ctx context.Context, j *job.Job, p *image.NRGBA, size image.Point) (*image.NRGBA, error) {
	return j.Resize(ctx, p, size)
}

// faithfulCanvas keeps a photo's size up to 2.1 megapixels. The brushwork has no finer shapes to offer than
// 1280 pixels across hold, or a megapixel.
func faithfulCanvas(_ sizes, j *job.Job) image.Point {
	photo := j.Photo().Rect.Size()
	if raster.Area(photo) <= 2_100_000 {
		return photo
	}
	return raster.WithArea(photo, max(1_000_000, raster.Area(raster.WithLongSide(photo, 1280))))
}

func (p *painter) faithfulSchedule(problem *synth.Problem, top int, tool string) {
	with := p.parameters()
	switch tool {
	case detailTool:
		with.detail, with.fineness = 1, 1
	case bolderTool:
		with.detail, with.bold = with.detail/3, true
	}
	for level := top; level >= p.finest; level-- {
		problem.Schedule = append(problem.Schedule, with.level(level))
	}
	problem.Finish = with.finish(p.paintings.Gamut)
}

// How far the paint is pulled toward the photo in each band, at the default detail. More keeps the
// subject; less leaves the painting's strokes whole.
const (
	// Where the photo is plain only the low band is pulled: fully on the coarsest levels, then less.
	plainPull2 = 0.5
	plainPull1 = 0.4
	plainPull0 = 0.3
	// Where it is busy, the search aims for these shares of its middle and high bands.
	middlePull = 0.8
	highPull   = 0.3
	// Small patches aim for these shares of its two lower bands, and of all three.
	refineSoftPull = 0.55
	refineHighPull = 0.2
	// The finished picture itself gets these. Much more of them and it looks like a filter.
	lastLowPull    = 0.55
	lastMiddlePull = 0.65
	lastHighPull   = 0.3
	// A drawing gets linePull in all three. With less its outlines crumble.
	linePull = 0.35
)

const (
	// The restores are the share of the contrast lost in a vote that is given back. More speckles.
	searchRestore = 1.3
	lastRestore   = 0.8
	// lastEdge is how rough outlines end up, in multiples of the painting's own. With less they look like a
	// blurred photo's.
	lastEdge = 0.3
	// lastFlat is the roughness, in the same unit, below which paint is a plain wash. Such paint follows
	// the photo's gradients, or its patches would show as steps. More takes soft strokes away too.
	lastFlat = 0.15
	// lastSoften hides the patches' borders in smooth paint; more blurs it.
	lastSoften = 0.5

	// On a large canvas the shapes that matter span more pixels, so the finest level is pulled less.
	// Between the two breadths fineness passes evenly from the one value to the other. A face has 1.
	smallFineness = 0.6
	largeFineness = 0.25
	smallCanvas   = 512
	largeCanvas   = 880
	// searchedFrom is the fineness from which the finest level is searched. Below it that would take a
	// quarter of the time, and change little that the eye can see.
	searchedFrom = 0.4
)

// parameters say how freely a painter works.
type parameters struct {
	// detail and turn are the settings of those names.
	detail, turn float64
	// fineness scales the pulls on the finest level.
	fineness float64
	// bold makes the search seek out the painting's rougher strokes.
	bold bool
	// drawn is set when the paintings are drawings.
	drawn bool
}

func (p *painter) parameters() parameters {
	settings := p.job.Settings
	if p.paintings.Drawn { // Its target is lines already, and so can be followed closely.
		return parameters{detail: math.Sqrt(math.Sqrt(settings.Number("detail"))), turn: settings.Number("turn"), fineness: 1, drawn: true}
	}
	large := exact.Ramp(p.breadth, smallCanvas, largeCanvas)
	return parameters{
		detail: settings.Number("detail"), turn: settings.Number("turn"),
		fineness: smallFineness + float64(large*(largeFineness-smallFineness)),
	}
}

// scaled returns a pull at this detail: a fifth at 0, and nearly twice as much at 1.
func (m parameters) scaled(pull float64) float64 {
	return min(1, float64(pull*(0.2+float64(1.6*m.detail))))
}

// loosened is scaled for a pull that keeps the subject, and so changes less.
func (m parameters) loosened(pull float64) float64 {
	return min(1, float64(pull*(0.7+float64(0.6*m.detail))))
}

// level returns how a level is searched. Coarse levels are cheap and settle the layout, so they get more.
func (m parameters) level(n int) synth.Level {
	l := synth.Level{
		Number: n, Rounds: n + 1, Randoms: 2 * n, Jitters: min(5, 3+n), Turn: m.turn, Rough: m.bold,
		HalfBusy: exact.Pow(3, 1-float64(2*m.detail)),
		Pull:     synth.Pull{Plain: 1, Busy: synth.Shares{Low: 1, Middle: m.loosened(middlePull), High: m.scaled(highPull)}, Restore: searchRestore},
	}
	if n <= 2 {
		l.Pull.Plain, l.Pull.Busy.Low = m.loosened([...]float64{plainPull0, plainPull1, plainPull2}[n]), m.loosened(1)
	}
	if l.Pull.Important = l.Pull.Busy; n == 0 {
		l.Pull.Busy.Middle, l.Pull.Busy.High = m.scaled(middlePull*m.fineness), m.scaled(highPull*m.fineness)
	}
	if n == 0 && m.fineness < searchedFrom {
		l.Rounds = 0
	}
	return l
}

// finish returns how the matches become pixels.
func (m parameters) finish(gamut colourmap.Gamut) synth.Finish {
	f := synth.Finish{SoftPull: m.scaled(refineSoftPull), SharpPull: m.scaled(refineHighPull), Clip: gamut}
	if m.drawn { // Bands that are pulled unequally would leave a grey blur beside each line.
		lines := synth.Shares{Low: m.scaled(linePull), Middle: m.scaled(linePull), High: m.scaled(linePull)}
		f.Pull = synth.Pull{Busy: lines, Important: lines, Restore: lastRestore, MiddleRestores: 1}
		return f
	}
	at := func(fineness float64) synth.Shares {
		return synth.Shares{
			Low:    m.scaled(lastLowPull * (1 + float64(2*fineness)) / 3),
			Middle: m.scaled(lastMiddlePull * fineness), High: m.scaled(lastHighPull * fineness),
		}
	}
	f.Pull = synth.Pull{
		Busy: at(m.fineness), Important: at(1),
		Restore: lastRestore, MiddleRestores: 2, Soften: lastSoften, Edge: lastEdge, Flat: lastFlat,
	}
	return f
}
