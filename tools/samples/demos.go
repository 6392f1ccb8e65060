package main

import (
	"bytes"
	"cmp"
	"path"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
)

// A demo shows one method at its best on the samples.
type demo struct {
	title, photo, painting string
	recipe                 recipe.Recipe
}

var demos = map[string]demo{
	"paint":  {title: "Three gophers in oil"},
	"energy": {title: "Three gophers in dots", painting: "pointillist.jpg", recipe: recipe.Recipe{Settings: recipe.Values{"match-intensity": true}}},
	"mingle": {title: "Gophers mingled with an abstract", painting: "abstract-2.jpg"},
	"insert": {title: "A gopher in the wheat", photo: "gopher.jpg", recipe: recipe.Recipe{Marks: []recipe.Mark{
		{Tool: "place", Group: 1, Points: []recipe.Point{{X: 0.72, Y: 0.72}}, Size: 0.4},
		{Tool: "shadow", Group: 1, Points: []recipe.Point{{X: 0.55, Y: 0.95}}},
	}}},
	"patchwork": {title: "Gophers from pieces of a watercolour", painting: "watercolour.jpg"},
	"strokes":   {title: "Gophers, stroke by stroke"},
}

// demoSamples has a project for every method. One that demos leaves out gets the first pair.
func demoSamples() (all []sample) {
	for _, spec := range core.Methods() {
		d := demos[spec.Name]
		r := d.recipe
		r.Method = spec.Name
		r.Pictures = []recipe.Picture{
			fromGallery(recipe.Photo, path.Join("photos", cmp.Or(d.photo, "gophers.png"))),
			fromGallery(recipe.Painting, path.Join("paintings", cmp.Or(d.painting, "oil.jpg"))),
		}
		all = append(all, sample{spec.Name + ".impasto", cmp.Or(d.title, spec.Label), "", func() ([]byte, error) {
			var file bytes.Buffer
			err := stored.Work{Recipe: r}.WriteProject(&file)
			return file.Bytes(), err
		}})
	}
	return all
}

func fromGallery(role recipe.Role, place string) recipe.Picture {
	return recipe.Picture{Role: role, Name: path.Base(place), Gallery: place}
}
