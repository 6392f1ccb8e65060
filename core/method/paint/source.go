package paint

import (
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// A source is the paintings, ready to be searched. Only they travel to a worker, which turns, halves
// and surveys them faster than it could be sent the results.
type source struct {
	*atlas
	// classes has each painting's classes, or nothing; classCount counts class 0 too.
	classes    []raster.Plane[uint8]
	classCount int
	gamut      gamut
	surveys    []tile.Local[*survey]
	tempers    []tile.Local[temper]
}

func newSource(a *atlas, pairs pairing, g gamut, levels int) source {
	return source{a, pairs.paintings, len(pairs.mismatch), g, make([]tile.Local[*survey], levels), make([]tile.Local[temper], levels)}
}

// survey returns the survey that serves a level. The finest level uses the next one's.
func (s source) survey(level int) *survey {
	level = max(1, level)
	return s.surveys[level].Get(func() *survey { return newSurvey(s, level) })
}

// A readyTask has a worker build what it will need of a source, while the coarsest levels are
// searched elsewhere.
type readyTask struct {
	source tile.Shared[source]
	finest int
}

var readyOp = tile.Define("paint.ready", func(t readyTask) temper {
	s := t.source.Value()
	s.survey(t.finest + 1)
	return s.temper(t.finest)
})
