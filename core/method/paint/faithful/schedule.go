package faithful

import (
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/look"
	"impasto/core/method/paint/internal/steer"
)

// problem is a [canvas.Schedule].
func (c composition) problem(tool string, area image.Rectangle, top int, settled synth.Solution) synth.Problem {
	problem, with := c.Problem(c.target.Goal, area), c.parameters(tool)
	for level := top; level >= c.Finest; level-- {
		problem.Schedule = append(problem.Schedule, with.level(level, c.Objective(level, settled)))
	}
	return problem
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

// parameters returns those of a tool's marks, or for no tool the whole canvas's.
func (c composition) parameters(tool string) parameters {
	m := parameters{
		detail: c.Job.Settings.Number("detail"), turn: c.Job.Settings.Number("turn"), drawn: c.Paintings.Drawn,
		fineness: smallFineness + float64(exact.Ramp(c.Breadth, smallCanvas, largeCanvas)*(largeFineness-smallFineness)),
	}
	if m.drawn { // Its target is lines already, and so can be followed closely.
		m.detail, m.fineness = math.Sqrt(math.Sqrt(m.detail)), 1
	}
	switch tool {
	case look.Detail:
		m.detail, m.fineness = 1, 1
	case look.Bolder:
		m.detail, m.bold = m.detail/3, true
	}
	return m
}

// scaled returns a pull at this detail: a fifth at 0, and nearly twice as much at 1.
func (m parameters) scaled(share float64) float64 {
	return min(1, float64(share*(0.2+float64(1.6*m.detail))))
}

// loosened is scaled for a pull that keeps the subject, and so changes less.
func (m parameters) loosened(share float64) float64 {
	return min(1, float64(share*(0.7+float64(0.6*m.detail))))
}

// level returns how a level is searched. Coarse levels are cheap and settle the layout, so they get more.
func (m parameters) level(n int, steered steer.Objective) synth.Level {
	p := pull{Plain: 1, Busy: steer.Shares{Low: 1, Middle: m.loosened(middlePull), High: m.scaled(highPull)}, Restore: searchRestore}
	if n <= 2 {
		p.Plain, p.Busy.Low = m.loosened([...]float64{plainPull0, plainPull1, plainPull2}[n]), m.loosened(1)
	}
	if p.Important = p.Busy; n == 0 {
		p.Busy.Middle, p.Busy.High = m.scaled(middlePull*m.fineness), m.scaled(highPull*m.fineness)
	}
	l := synth.Level{
		Number: n, Patch: synth.Usual, Rounds: n + 1, Randoms: 2 * n, Jitters: min(5, 3+n),
		Objective: objective{steered, exact.Pow(3, 1-float64(2*m.detail)), p, steer.Texture{Turn: m.turn, Lineless: 1, Rough: m.bold}},
	}
	if n == 0 && m.fineness < searchedFrom {
		l.Rounds = 0
	}
	return l
}

// finishing returns how the matches become pixels.
func (m parameters) finishing(gamut colourmap.Gamut) finishing {
	f := finishing{softPull: m.scaled(refineSoftPull), sharpPull: m.scaled(refineHighPull), gamut: gamut}
	if m.drawn { // Bands that are pulled unequally would leave a grey blur beside each line.
		lines := steer.Shares{Low: m.scaled(linePull), Middle: m.scaled(linePull), High: m.scaled(linePull)}
		f.pull = pull{Busy: lines, Important: lines, Restore: lastRestore, MiddleRestores: 1}
		return f
	}
	at := func(fineness float64) steer.Shares {
		return steer.Shares{
			Low:    m.scaled(lastLowPull * (1 + float64(2*fineness)) / 3),
			Middle: m.scaled(lastMiddlePull * fineness), High: m.scaled(lastHighPull * fineness),
		}
	}
	f.pull = pull{
		Busy: at(m.fineness), Important: at(1),
		Restore: lastRestore, MiddleRestores: 2, Soften: lastSoften, Edge: lastEdge, Flat: lastFlat,
	}
	return f
}
