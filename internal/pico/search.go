package pico

import (
	"cmp"
	"image"
	"math"
	"slices"

	"impasto/core/recipe"
)

const (
	// screening is how many trees a window of the coarse scan must pass to be looked at closely.
	// Fewer finds faces that lie further from the scan's windows, and takes longer.
	screening = 128
	// leastScore ends the screening of a window sooner than the cascade would: that keeps every window
	// of a face, and the scan needs but one. Lower takes up to twice as long.
	leastScore = -0.9
	// leastMargin is the mean margin that a face needs.
	// Less finds turned and half-hidden faces, and then faces in fur and foliage.
	leastMargin = 0.75
	// A window's side stays within these bounds, in pixels of its octave.
	leastSide, mostSide = 18, 100
)

// Every octave is scanned with windows of the usual sides: in smaller ones the eyes are blurred, and
// faces score less. The finest octave, which has no larger copy, gets the small ones too.
var usualSides, smallSides = []int{48, 68}, []int{24, 34}

// tilts has the cosine and sine, in 256ths, of every tenth degree from -40 to 40.
var tilts = [...][2]int{{196, -165}, {222, -128}, {241, -88}, {252, -44}, {256, 0}, {252, 44}, {241, 88}, {222, 128}, {196, 165}}

const upright = len(tilts) / 2

// A window is a square of an octave. Its tilt is an index of tilts.
type window struct{ x, y, side, tilt int }

func (o octave) frame(w window, mirror int) frame {
	return frame{w.side * tilts[w.tilt][0], w.side * tilts[w.tilt][1], o.stride, mirror}
}

// A face is a circle in the pixels of the grey picture.
type face struct {
	x, y, radius float64
	margin       float64
}

// Tool is the tool of a face's mark.
const Tool = "face"

// mostFaces keeps a crowd within a recipe's limit on marks.
const mostFaces = 200

// Find returns a mark for each face in a picture from [Grey], the surest first.
func (c Cascade) Find(grey *image.Gray) []recipe.Mark {
	var marks []recipe.Mark
	width, height := float64(grey.Rect.Dx()), float64(grey.Rect.Dy())
	round := func(v float64) float64 { return math.Round(v*1e4) / 1e4 } // keeps links short
	for _, f := range c.search(grey) {
		centre := recipe.Point{X: round(f.x / width), Y: round(f.y / height)}
		marks = append(marks, recipe.Mark{Tool: Tool, Points: []recipe.Point{centre}, Size: round(f.radius / min(width, height))})
	}
	return marks[:min(len(marks), mostFaces)]
}

// search scans each octave coarsely, and climbs from the windows that look promising.
func (c Cascade) search(grey *image.Gray) (faces []face) {
	if grey.Rect.Empty() {
		return nil
	}
	o := newOctave(grey.Rect.Dx(), grey.Rect.Dy(), func(row []uint8, y int) { copy(row, grey.Pix[y*grey.Stride:]) })
	var octaves []octave
	for unit := 1; min(o.width, o.height) >= leastSide; unit, o = 2*unit, o.halved() {
		octaves = append(octaves, o)
		for _, w := range c.scan(o, unit == 1) {
			if slices.ContainsFunc(faces, w.finer().face(unit, 0).isWithin) {
				continue
			}
			if w, margin := c.refine(o, w.finer()); margin >= leastMargin {
				faces = append(faces, w.face(unit, margin))
			}
		}
	}
	return c.company(octaves, distinct(faces))
}

func (w estimate) face(unit int, margin float64) face {
	return face{float64(w.x*unit) / fine, float64(w.y*unit) / fine, float64(w.side*unit) / (2 * fine), margin}
}

// scan returns the windows that pass the screening, the best first. Small windows are three
// quarters of all, so of those only upright ones are tried.
func (c Cascade) scan(o octave, isFinest bool) (windows []window) {
	sides := usualSides
	if isFinest {
		sides = slices.Concat(smallSides, usualSides)
	}
	var all []scored
	buffer := make([]candidate, 0, (o.width/2+1)*(o.height/2+1))
	for _, side := range sides {
		scanTilts := []int{upright, upright - 2, upright + 2}
		if side < usualSides[0] {
			scanTilts = scanTilts[:1]
		}
		for _, tilt := range scanTilts {
			all = append(all, c.screenArea(o, image.Rect(0, 0, o.width, o.height), window{side: side, tilt: tilt}, side/11, buffer)...)
		}
	}
	return bestFirst(all)
}

type scored struct {
	window
	score float32
}

// screenArea screens windows of one side and tilt, whose centres lie a step apart in an area.
func (c Cascade) screenArea(o octave, area image.Rectangle, like window, step int, buffer []candidate) (passed []scored) {
	area = area.Intersect(image.Rect(0, 0, o.width, o.height).Inset(like.side / 4))
	for y := area.Min.Y; y < area.Max.Y; y += step {
		for x := area.Min.X; x < area.Max.X; x += step {
			buffer = append(buffer, candidate{centre: int32(o.index(x, y))})
		}
	}
	for _, kept := range c[:screening].screen(o.pix, buffer, o.frame(like, 1), leastScore) {
		at := int(kept.centre)
		passed = append(passed, scored{window{at%o.stride - border, at/o.stride - border, like.side, like.tilt}, kept.score})
	}
	return passed
}

func bestFirst(all []scored) (windows []window) {
	slices.SortStableFunc(all, func(a, b scored) int { return cmp.Compare(b.score, a.score) })
	for _, s := range all {
		windows = append(windows, s.window)
	}
	return windows
}

// isWithin reports whether a face's centre lies in another, which is at least half its size.
func (f face) isWithin(other face) bool {
	return max(math.Abs(f.x-other.x), math.Abs(f.y-other.y)) < other.radius && f.radius < 2*other.radius
}

// distinct keeps the surest of the faces that lie on each other.
func distinct(faces []face) (kept []face) {
	slices.SortStableFunc(faces, func(a, b face) int { return cmp.Compare(b.margin, a.margin) })
	for _, f := range faces {
		if !slices.ContainsFunc(kept, func(other face) bool { return f.isWithin(other) || other.isWithin(f) }) {
			kept = append(kept, f)
		}
	}
	return kept
}
