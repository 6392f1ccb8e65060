// Package face finds the faces in a photo, as marks for a recipe. A studio never looks for faces
// in a picture, so a recipe keeps its pixels whatever becomes of the detector.
package face

import (
	"image"
	"slices"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/internal/pico"
)

// Tool is the tool of a face's mark. The mark's point is the face's centre, and its size the radius.
const Tool = pico.Tool

// A Detector finds the same faces on every platform. Several goroutines may use one at once.
type Detector struct{ cascade pico.Cascade }

// NewDetector reads the file cascade/facefinder of the module github.com/esimov/pigo.
func NewDetector(cascade []byte) (*Detector, error) {
	c, err := pico.Parse(cascade)
	if err != nil {
		return nil, err
	}
	return &Detector{c}, nil
}

// Find returns a mark for each face, the surest first.
func (d *Detector) Find(photo *image.NRGBA) []recipe.Mark { return d.cascade.Find(pico.Grey(photo)) }

// Matter reports whether a recipe's method and look read the marks of faces.
func Matter(r recipe.Recipe) bool {
	spec, _ := core.Describe(r.Method) // The zero Spec has no tools.
	look := spec.Record(r).Settings.Choice("look")
	return slices.ContainsFunc(spec.Tools, func(t recipe.Tool) bool { return t.Name == Tool && t.IgnoredBy != look })
}
