// Package job is what a method sees of the world: its inputs, the pool that runs its passes, and
// where its progress and its result go.
package job

import (
	"image"
	"slices"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/run/scheduler"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// A Job is one run of a method on a valid recipe.
type Job struct {
	// Size is the size to paint at.
	Size image.Point
	// Draft allows a method to work at no more than that size, though the result then differs from the true one.
	// The inputs are no larger either.
	Draft bool
	// Settings holds every setting that the method declares.
	Settings recipe.Values
	Random   random.Stream
	Marks    []recipe.Mark
	// Inputs all have an ID.
	Inputs []Picture
	Pool   *scheduler.Pool
	Cache  *Cache
	// Watcher's fields may be nil. The job's own methods allow for that.
	Watcher progress.Watcher
	// Deliver takes the result: whole, or as the tiles of one grid in any order. It shows them too,
	// and gives them the transparency of the picture painted on. It does not write to them.
	Deliver func(*image.NRGBA)

	reported float64
}

// Pictures returns the inputs of a role.
func (j *Job) Pictures(role recipe.Role) []Picture {
	return slices.DeleteFunc(slices.Clone(j.Inputs), func(p Picture) bool { return p.Role != role })
}

// IDs lists what identifies a role's pictures, with their weights, for a [Key].
func (j *Job) IDs(role recipe.Role) (all []any) {
	for _, p := range j.Pictures(role) {
		all = append(all, p.ID, p.Weight)
	}
	return all
}

// Photo returns the first photo.
func (j *Job) Photo() Picture { return j.Pictures(recipe.Photo)[0] }

// Painting returns the first painting.
func (j *Job) Painting() Picture { return j.Pictures(recipe.Painting)[0] }

// MarksOf returns the marks of the named tools, in the order they were drawn.
func (j *Job) MarksOf(tools ...string) []recipe.Mark {
	return slices.DeleteFunc(slices.Clone(j.Marks), func(m recipe.Mark) bool { return !slices.Contains(tools, m.Tool) })
}

// Report tells the watcher what fraction of the work is done. It never goes back.
func (j *Job) Report(fraction float64) {
	if fraction = min(1, fraction); j.Watcher.Fraction != nil && fraction > j.reported {
		j.reported = fraction
		j.Watcher.Fraction(fraction)
	}
}

// Show gives the watcher a part of the unfinished picture, on a canvas of the given size.
func (j *Job) Show(canvas image.Point, part *image.NRGBA) {
	if j.Watcher.Frame != nil && !part.Rect.Empty() {
		j.Watcher.Frame(canvas, part)
	}
}

// Notice tells the watcher of something that is no error.
func (j *Job) Notice(sentence string) {
	if j.Watcher.Notice != nil {
		j.Watcher.Notice(sentence)
	}
}

// Found tells the watcher which choice a setting's "auto" came to.
func (j *Job) Found(setting, value string) {
	if j.Watcher.Found != nil {
		j.Watcher.Found(setting, value)
	}
}

// Overlay gives the watcher the content of one of the method's views.
func (j *Job) Overlay(o progress.Overlay) {
	if j.Watcher.Overlay != nil {
		j.Watcher.Overlay(o)
	}
}
