package paint

import (
	"impasto/core/internal/exact"
	"impasto/core/recipe"
)

// How far the paint is pulled toward the photo in each band, at the default detail. More keeps the
// subject; less leaves the painting's strokes whole.
const (
	// Where the photo is plain only the low band is pulled: fully on the coarsest levels, then less.
	plainPull2 = 0.6
	plainPull1 = 0.5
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
	// washPull evens out blotches some thirty pixels across.
	washPull = 0.43

	// The restores are the share of the contrast lost in a vote that is given back. More speckles.
	searchRestore = 1.3
	lastRestore   = 0.8
	lastSoften    = 0.5
	// Where the photo is busy, contrast is restored up to these multiples of the painting's own edges,
	// on the coarse levels and on the finest. With less, outlines look like a blurred photo's.
	coarseEdge = 2.0
	fineEdge   = 0.5

	// On a large canvas the shapes that matter span more pixels, so the finest level is pulled
	// only by largeFineness. Between the two breadths it passes evenly from 1.
	largeFineness = 0.25
	smallCanvas   = 512
	largeCanvas   = 880
	// faceFineness takes the place of that in a face.
	faceFineness = 1.0
)

// A manner is how freely a painter works.
type manner struct {
	// detail and turn are the settings of those names.
	detail, turn float64
	// fineness scales the pulls on the finest level.
	fineness float64
	// bold makes the search seek out the painting's rougher strokes.
	bold bool
}

func newManner(settings recipe.Values, breadth float64) manner {
	large := max(0, min(1, (breadth-smallCanvas)/(largeCanvas-smallCanvas)))
	return manner{detail: settings.Number("detail"), turn: settings.Number("turn"), fineness: 1 + float64(large*(largeFineness-1))}
}

// scaled returns a pull at this manner's detail: a fifth at 0, and nearly twice as much at 1.
func (m manner) scaled(pull float64) float64 {
	return min(1, float64(pull*(0.2+float64(1.6*m.detail))))
}

// loosened is scaled for a pull that keeps the subject, and so changes less.
func (m manner) loosened(pull float64) float64 {
	return min(1, float64(pull*(0.7+float64(0.6*m.detail))))
}

// plainness is how many times the painting's contrast the photo needs to count as half busy.
func (m manner) plainness() float64 { return exact.Pow(3, 1-float64(2*m.detail)) }

// passes returns how many times a level is searched. Coarse levels are cheap and settle the layout, so
// they get many. On a large canvas a search of the finest level would take a quarter of the time, and
// change little that the eye can see.
func (m manner) passes(level int) int {
	if level == 0 && m.fineness > 0.5 {
		return 1
	}
	return 2 * level
}

// pullAt returns the pull that makes the search's target on a level.
func (m manner) pullAt(level int, painting temper) pulls {
	return pulls{m.searchPull(level), m.careful().searchPull(level), m.plainness(), painting}
}

// lastPull returns the pull on the finished picture.
func (m manner) lastPull(painting temper) pulls {
	return pulls{m.finalPull(), m.careful().finalPull(), m.plainness(), painting}
}

// careful returns the manner for a face.
func (m manner) careful() manner {
	m.fineness = faceFineness
	return m
}

func (m manner) searchPull(level int) pull {
	p := pull{plain: 1, low: 1, middle: m.loosened(middlePull), high: m.scaled(highPull), restore: searchRestore, edge: coarseEdge}
	if level <= 2 {
		p.plain, p.low = m.loosened([...]float64{plainPull0, plainPull1, plainPull2}[level]), m.loosened(1)
	}
	if level == 0 {
		p.edge = fineEdge
		p.middle, p.high = m.scaled(middlePull*m.fineness), m.scaled(highPull*m.fineness)
	}
	return p
}

func (m manner) finalPull() pull {
	return pull{
		low: m.scaled(lastLowPull * (1 + float64(2*m.fineness)) / 3), middle: m.scaled(lastMiddlePull * m.fineness), high: m.scaled(lastHighPull * m.fineness),
		restore: lastRestore, edge: fineEdge, middleRestores: 2, soften: lastSoften,
	}
}
