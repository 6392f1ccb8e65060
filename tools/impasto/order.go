package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"

	"impasto/core/recipe"
)

const (
	maxWorkers    = 1024
	maxVariations = 100
	leastWeight   = 0.01
	mostWeight    = 100
)

// An order is what a command line asks to have painted.
type order struct {
	spec recipe.Spec
	// recipe has no pictures: they are among the inputs.
	recipe recipe.Recipe
	inputs []*input

	// weight is the original's, or 0 if no flag gave one.
	weight float64
	faces  faceChoice

	output, format, project, trace string
	workers, variations            int
	fps                            float64
	quiet                          bool
}

func newOrder(spec recipe.Spec) *order {
	return &order{
		spec: spec, workers: runtime.GOMAXPROCS(0),
		recipe: recipe.Recipe{Version: recipe.Version, Method: spec.Name},
	}
}

func (c *console) methodCommand(spec recipe.Spec) command {
	o := newOrder(spec)
	o.faces.search = true
	operands, roles := "PHOTO PAINTING -o OUT", spec.Needs()
	switch {
	case len(roles) == 1:
		operands = "PICTURE -o OUT"
	case spec.Canvas == recipe.Painting:
		operands = "OBJECT PAINTING -o OUT"
	case spec.Takes[recipe.Original] > 0:
		operands = "PHOTO PAINTING --original FILE -o OUT"
	}
	return command{spec.Name, operands, spec.Summary, o.options(), func(ctx context.Context, l line) error {
		roles, operands := roles, operands
		if l.has("key") {
			roles, operands = roles[:1], "CLIP --key FRAME,FILE -o OUT.mp4"
		}
		if err := l.apply(o.options(), len(roles), len(roles), operands); err != nil {
			return err
		}
		for i, role := range roles {
			o.inputs = slices.Insert(o.inputs, i, fromPath(role, l.words[i]))
		}
		if spec.Takes[recipe.Original] > 0 && o.first(recipe.Original) < 0 && len(roles) > 1 {
			return misuse("%s lacks the other half of its pair; add --original FILE, the picture that it was made from", title(l.words[1]))
		}
		return c.fulfil(ctx, o)
	}}
}

func (o *order) options() []option {
	return slices.Concat(o.settingOptions(), o.markOptions(), o.pictureOptions(), o.clipOptions(), []option{
		{"output", "OUT", "The result: a .png or .jpg file, or - for standard output. A folder of photos needs a folder, and a clip a name such as OUT.mp4 or a folder.", text(&o.output)},
		{"format", "png|jpeg", "The format where OUT has no extension to tell it. The default is png.", o.setFormat},
		{"size", "LONG_SIDE", "The result's long side in pixels. The default is that of the picture painted on.",
			whole(&o.recipe.Size, recipe.MinSize, recipe.MaxSize)},
		{"seed", "N", "Another seed gives another picture of the same kind.", whole(&o.recipe.Seed, 0, math.MaxUint32)},
		{"variations", "N", "Write N variations, numbered, and a contact sheet of them as OUT.", whole(&o.variations, 1, maxVariations)},
		{"project", "FILE", "Also save the recipe and its pictures as a project (.impasto).", text(&o.project)},
		{"trace", "FILE.csv", "Also write the energy after each round, if the method lowers one.", text(&o.trace)},
		{"workers", "N", "How many tiles are painted at once. The default is one a core; the pixels are the same.",
			whole(&o.workers, 1, maxWorkers)},
		{"quiet", "", "Show no progress bar and no notices.", toggle(&o.quiet)},
	})
}

func (o *order) settingOptions() (options []option) {
	for _, s := range o.spec.Settings {
		operand := map[recipe.Kind]string{recipe.Number: "X", recipe.Integer: "N", recipe.Choice: "NAME"}[s.Kind]
		help := fmt.Sprintf("%s It is %s; the default is %v.", s.Help, s.Range(), s.Default)
		options = append(options, option{s.Name, operand, help, func(text string) (err error) {
			if o.recipe.Settings == nil {
				o.recipe.Settings = recipe.Values{}
			}
			o.recipe.Settings[s.Name], err = s.Parse(text)
			return err
		}})
	}
	return options
}

func (o *order) pictureOptions() (options []option) {
	if o.spec.Takes[recipe.Mask] > 0 {
		help := "A picture that is white where the photo is painted, and black where it is kept."
		if o.spec.Canvas == recipe.Painting {
			help = "A picture that is white where the object is, and black around it."
		} else if len(o.spec.Needs()) == 1 {
			help = "A picture that is white over what is to be filled, and black elsewhere."
		}
		options = append(options, option{"mask", "FILE", help, o.replace(recipe.Mask)})
	}
	if o.spec.Takes[recipe.Painting] > 1 {
		options = append(options, option{"also", "PAINTING", "A further painting to paint from. Repeatable.", func(path string) error {
			o.inputs = append(o.inputs, fromPath(recipe.Painting, path))
			return nil
		}})
	}
	guides := "Two pictures whose like colours mark areas that belong together."
	if o.spec.Takes[recipe.Original] > 0 {
		guides = "A further pair like the original and the photo, in grey or colour."
		options = append(options,
			option{"original", "FILE", "The picture that the painting was made from.", o.replace(recipe.Original)},
			option{"weight", "W", "How far the photo must be like the original, beside 1 for the painting itself. The default is 1.",
				number(&o.weight, leastWeight, mostWeight)})
	}
	if o.spec.Takes[recipe.PhotoGuide] > 0 {
		options = append(options, option{"guide", "FOR_PAINTING,FOR_PHOTO[,WEIGHT]", guides + " The default weight is 1. Repeatable.", o.addGuides})
	}
	return options
}

// replace sets the first picture of a role.
func (o *order) replace(role recipe.Role) func(string) error {
	return func(path string) error {
		if i := o.first(role); i >= 0 {
			o.inputs[i] = fromPath(role, path)
		} else {
			o.inputs = append(o.inputs, fromPath(role, path))
		}
		return nil
	}
}

func (o *order) first(role recipe.Role) int {
	return slices.IndexFunc(o.inputs, func(in *input) bool { return in.Role == role })
}

func (o *order) addGuides(value string) error {
	parts := strings.Split(value, ",")
	if len(parts) < 2 || len(parts) > 3 || slices.Contains(parts, "") {
		return errors.New("must be FOR_PAINTING,FOR_PHOTO or FOR_PAINTING,FOR_PHOTO,WEIGHT")
	}
	forPhoto := fromPath(recipe.PhotoGuide, parts[1])
	if len(parts) == 3 {
		if err := number(&forPhoto.Weight, leastWeight, mostWeight)(parts[2]); err != nil {
			return fmt.Errorf("has a weight that %w", err)
		}
	}
	o.inputs = append(o.inputs, fromPath(recipe.PaintingGuide, parts[0]), forPhoto)
	return nil
}

// whole returns the recipe with its pictures.
func (o *order) whole() recipe.Recipe {
	r := o.recipe
	for _, in := range o.inputs {
		p := in.Picture
		if p.Role == recipe.Original {
			p.Weight = cmp.Or(o.weight, p.Weight)
		}
		r.Pictures = append(r.Pictures, p)
	}
	return r
}
