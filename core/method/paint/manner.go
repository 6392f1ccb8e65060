package paint

import (
	"math"

	"impasto/core/internal/exact"
	"impasto/core/recipe"
)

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

	// busyContrast is how many times the painting's contrast the photo needs to count as half busy.
	// Less paints more of it finely. faint is the contrast of a smooth gradient's rounding.
	busyContrast = 1.0
	faint        = 100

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

// A manner is how freely a painter works.
type manner struct {
	// detail and turn are the settings of those names.
	detail, turn float64
	// fineness scales the pulls on the finest level.
	fineness float64
	// bold makes the search seek out the painting's rougher strokes.
	bold bool
	// drawn is set when the paintings are drawings.
	drawn bool
}

func newManner(settings recipe.Values, breadth float64, drawn bool) manner {
	if drawn { // Its target is lines already, and so can be followed closely.
		return manner{detail: math.Sqrt(math.Sqrt(settings.Number("detail"))), turn: settings.Number("turn"), fineness: 1, drawn: true}
	}
	large := ramp(breadth, smallCanvas, largeCanvas)
	return manner{
		detail: settings.Number("detail"), turn: settings.Number("turn"),
		fineness: smallFineness + float64(large*(largeFineness-smallFineness)),
	}
}

// scaled returns a pull at this manner's detail: a fifth at 0, and nearly twice as much at 1.
func (m manner) scaled(pull float64) float64 {
	return min(1, float64(pull*(0.2+float64(1.6*m.detail))))
}

// loosened is scaled for a pull that keeps the subject, and so changes less.
func (m manner) loosened(pull float64) float64 {
	return min(1, float64(pull*(0.7+float64(0.6*m.detail))))
}

// halfBusy returns the contrast at which the photo counts as half busy.
func (m manner) halfBusy(painting temper) float64 {
	return float64(busyContrast * exact.Pow(3, 1-float64(2*m.detail)) * float64(painting.contrast+faint))
}

// passes returns how many times a level is searched. Coarse levels are cheap and settle the layout, so
// they get more.
func (m manner) passes(level int) int {
	if level == 0 && m.fineness < searchedFrom {
		return 0
	}
	return level + 1
}

// searchPull returns the pull that makes the search's goal on a level.
func (m manner) searchPull(level int) pull {
	p := pull{plain: 1, busy: shares{1, m.loosened(middlePull), m.scaled(highPull)}, restore: searchRestore}
	if level <= 2 {
		p.plain, p.busy.low = m.loosened([...]float64{plainPull0, plainPull1, plainPull2}[level]), m.loosened(1)
	}
	if p.face = p.busy; level == 0 {
		p.busy.middle, p.busy.high = m.scaled(middlePull*m.fineness), m.scaled(highPull*m.fineness)
	}
	return p
}

// lastPull returns the pull on the finished picture.
func (m manner) lastPull(painting temper) pull {
	if m.drawn { // Bands that are pulled unequally would leave a grey blur beside each line.
		lines := shares{m.scaled(linePull), m.scaled(linePull), m.scaled(linePull)}
		return pull{busy: lines, face: lines, restore: lastRestore, middleRestores: 1}
	}
	at := func(fineness float64) shares {
		return shares{m.scaled(lastLowPull * (1 + float64(2*fineness)) / 3), m.scaled(lastMiddlePull * fineness), m.scaled(lastHighPull * fineness)}
	}
	return pull{
		busy: at(m.fineness), face: at(1),
		restore: lastRestore, middleRestores: 2, soften: lastSoften,
		edge: lastEdge * float64(painting.edge), flat: lastFlat * float64(painting.edge),
	}
}
