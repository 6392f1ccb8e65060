//go:build js

package main

import (
	"image"
	"math"
	"slices"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// A job is a call's recipe, checked, with its pictures and within the call's bounds.
type job struct {
	recipe   recipe.Recipe
	pictures []*image.NRGBA
	// size is the result's, and full what it would be without a bound on its side.
	size, full image.Point
}

func (k *conductor) prepare(c *host.Call, r protocol.Preview) (j job, err error) {
	j.recipe = r.Recipe
	if j.pictures, err = k.pictures.load(c, len(r.Recipe.Pictures)); err != nil {
		return j, err
	}
	asked, err := core.Size(j.recipe, j.pictures...)
	if err != nil {
		return j, err
	}
	j.full = within(asked, c.MaxPixels)
	side := max(j.full.X, j.full.Y)
	if r.Side > 0 {
		side = min(side, r.Side)
	}
	if side < max(asked.X, asked.Y) {
		j.recipe.Size = max(side, recipe.MinSize)
	}
	j.size, err = core.Size(j.recipe, j.pictures...)
	return j, err
}

// within returns the largest size of a shape within a bound on its pixels. Zero is no bound.
func within(size image.Point, pixels int) image.Point {
	if pixels == 0 || size.X*size.Y <= pixels {
		return size
	}
	scale := math.Sqrt(float64(pixels) / float64(size.X*size.Y))
	return image.Pt(max(1, int(float64(size.X)*scale)), max(1, int(float64(size.Y)*scale)))
}

// canvas returns the picture that is painted on.
func (j job) canvas() *image.NRGBA {
	spec, _ := core.Describe(j.recipe.Method) // The recipe has been checked.
	return j.pictures[slices.IndexFunc(j.recipe.Pictures, func(p recipe.Picture) bool { return p.Role == spec.Canvas })]
}
