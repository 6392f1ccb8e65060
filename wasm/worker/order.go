//go:build js

package main

import (
	"image"
	"math"
	"slices"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/wasm/internal/host"
)

// An order is a call's recipe, checked, with its pictures and within the call's bounds.
type order struct {
	recipe   recipe.Recipe
	pictures []*image.NRGBA
	// size is the result's, and full what it would be without a bound on its side.
	size, full image.Point
}

func (k *conductor) order(c *host.Call, r request) (o order, err error) {
	o.recipe = r.Recipe
	if o.pictures, err = k.shelf.pictures(c, r); err != nil {
		return o, err
	}
	if r.Rough {
		k.shelf.roughen(&o, r.Side)
	}
	asked, err := core.Size(o.recipe, o.pictures...)
	if err != nil {
		return o, err
	}
	o.full = r.affordable(asked)
	side := max(o.full.X, o.full.Y)
	if r.Side > 0 {
		side = min(side, r.Side)
	}
	if side < max(asked.X, asked.Y) {
		o.recipe.Size = max(side, recipe.MinSize)
	}
	o.size, err = core.Size(o.recipe, o.pictures...)
	return o, err
}

// affordable returns the largest size of a shape within the bound on pixels.
func (r request) affordable(size image.Point) image.Point {
	if r.Pixels == 0 || size.X*size.Y <= r.Pixels {
		return size
	}
	scale := math.Sqrt(float64(r.Pixels) / float64(size.X*size.Y))
	return image.Pt(max(1, int(float64(size.X)*scale)), max(1, int(float64(size.Y)*scale)))
}

// canvas returns the picture that is painted on.
func (o order) canvas() *image.NRGBA {
	spec, _ := core.Describe(o.recipe.Method) // The recipe has been checked.
	return o.pictures[slices.IndexFunc(o.recipe.Pictures, func(p recipe.Picture) bool { return p.Role == spec.Canvas })]
}
