package main

import (
	"bytes"
	"cmp"
	"path"
	"slices"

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
	"analogy": {title: "A new landscape, by numbers", photo: "balloons.jpg", recipe: recipe.Recipe{Marks: []recipe.Mark{
		brush("label", skyLabel, 0.03, 0.04, 0.08, 0.4, 0.1, 0.45, 0.42), brush("label", skyLabel, 0.03, 0.5, 0.06, 0.97, 0.08, 0.97, 0.45),
		brush("label", skyLabel, 0.02, 0.04, 0.15, 0.04, 0.5), brush("label", sunLabel, 0.05, 0.68, 0.28, 0.81, 0.28),
		brush("label", hillsLabel, 0.02, 0.35, 0.61, 0.55, 0.65, 0.7, 0.59, 0.96, 0.6), brush("label", cypressLabel, 0.03, 0.19, 0.3, 0.17, 0.76, 0.27, 0.7),
		brush("label", wheatLabel, 0.03, 0.04, 0.92, 0.35, 0.88, 0.5, 0.77), brush("label", wheatLabel, 0.03, 0.75, 0.78, 0.95, 0.78, 0.7, 0.94),
		brush("layout", skyLabel, 0.4, 0, 0.3, 1, 0.3), brush("layout", hillsLabel, 0.09, 0, 0.6, 0.2, 0.56, 0.55, 0.68, 1, 0.66, 0, 0.7),
		brush("layout", wheatLabel, 0.2, 0, 0.88, 0.5, 0.94, 1, 0.87), brush("layout", sunLabel, 0.15, 0.24, 0.22),
		brush("layout", cypressLabel, 0.03, 0.81, 0.18, 0.82, 0.4), brush("layout", cypressLabel, 0.065, 0.82, 0.42, 0.81, 0.82),
		brush("layout", cypressLabel, 0.04, 0.63, 0.46, 0.62, 0.76),
	}}},
	"grow": {title: "The poppies, grown into a wider bed", painting: "watercolour.jpg", recipe: recipe.Recipe{
		Settings: recipe.Values{"width": 1400, "extend": true},
	}},
}

// The labels of the analogy's demo.
const (
	skyLabel = 1 + iota
	sunLabel
	hillsLabel
	cypressLabel
	wheatLabel
)

func brush(tool string, group int, radius float64, xy ...float64) recipe.Mark {
	mark := recipe.Mark{Tool: tool, Group: group, Size: radius}
	for p := range slices.Chunk(xy, 2) {
		mark.Points = append(mark.Points, recipe.Point{X: p[0], Y: p[1]})
	}
	return mark
}

// demoSamples has a project for every method. One that demos leaves out gets the gophers in oil.
func demoSamples() (all []sample) {
	for _, spec := range core.Methods() {
		d := demos[spec.Name]
		r := d.recipe
		r.Method = spec.Name
		r.Pictures = []recipe.Picture{
			fromGallery(recipe.Photo, path.Join("photos", cmp.Or(d.photo, "gophers.png"))),
			fromGallery(recipe.Painting, path.Join("paintings", cmp.Or(d.painting, "oil.jpg"))),
		}
		if len(spec.Needs()) == 1 { // A method of one picture works on the painting.
			r.Pictures = []recipe.Picture{fromGallery(recipe.Photo, r.Pictures[1].Gallery)}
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
