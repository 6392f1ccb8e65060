package main

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"impasto/core/face"
	"impasto/core/recipe"
	"impasto/internal/pico"
)

// A faceChoice says where an order's faces come from.
type faceChoice struct {
	// search starts true for a new recipe, and false for a stored one.
	search bool
	// told says that a flag has set search.
	told   bool
	byHand []recipe.Mark
}

func (o *order) faceOptions() []option {
	return []option{
		{"face", "X,Y,RADIUS", "A face, instead of those found or stored: its centre in fractions of the photo's sides, and its radius as a fraction of the short side. Repeatable.", o.addFace},
		{"find-faces", "", "Look for faces in the photo. The default is true, but false for a stored recipe, which has its own.", func(value string) error {
			o.faces.told = true
			return toggle(&o.faces.search)(value)
		}},
	}
}

func (o *order) addFace(value string) error {
	const leastRadius, mostRadius = 0.004, 3
	mark := recipe.Mark{Tool: face.Tool, Points: make([]recipe.Point, 1)}
	parts := strings.Split(value, ",")
	if len(parts) != 3 || number(&mark.Points[0].X, 0, 1)(parts[0]) != nil || number(&mark.Points[0].Y, 0, 1)(parts[1]) != nil ||
		number(&mark.Size, leastRadius, mostRadius)(parts[2]) != nil {
		return fmt.Errorf("must be a centre and a radius in fractions of the photo, as in 0.5,0.3,0.12, not %.40q", value)
	}
	o.faces.byHand = append(o.faces.byHand, mark)
	o.setFaces(o.faces.byHand)
	return nil
}

func (o *order) setFaces(faces []recipe.Mark) {
	o.recipe.Marks = slices.DeleteFunc(slices.Clone(o.recipe.Marks), func(m recipe.Mark) bool { return m.Tool == face.Tool })
	o.recipe.Marks = append(o.recipe.Marks, faces...)
}

// findFaces puts the faces of a photo that has just been read into the recipe, if they are wanted.
func (p *painter) findFaces(in *input) {
	if in.Role != recipe.Photo || !p.faces.search || p.faces.byHand != nil || !face.Matter(p.recipe) {
		return
	}
	detector, err := detectorOf(p.app)
	if err != nil {
		p.notice("faces were not looked for: " + err.Error())
		return
	}
	p.setFaces(detector.Find(in.pixels))
}

// followFaces has the faces of a clip looked for as it goes, unless the recipe has some that stay in their place.
func (p *painter) followFaces() {
	isFace := func(m recipe.Mark) bool { return m.Tool == face.Tool }
	if p.faces.told && !p.faces.search || slices.ContainsFunc(p.recipe.Marks, isFace) || !face.Matter(p.recipe) {
		return
	}
	if detector, err := detectorOf(p.app); err != nil {
		p.notice("faces were not looked for: " + err.Error())
	} else {
		p.studio.FindFaces = detector.Find
	}
}

// detectorOf uses the page's cascade. A program from plain "go build" has no page, and tries the module cache.
func detectorOf(app fs.FS) (*face.Detector, error) {
	names, _ := fs.Glob(app, "app-*/"+pico.PageFile) // fails only for a bad pattern
	if len(names) == 0 {
		return face.Installed()
	}
	cascade, err := fs.ReadFile(app, names[0])
	if err != nil {
		return nil, err
	}
	return face.NewDetector(cascade)
}
