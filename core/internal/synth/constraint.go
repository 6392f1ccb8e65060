package synth

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// Constrain gives the goal a picture of its size, with so many levels, whose alpha is a weight for each place.
// At 0 the solution is free, and at 255 it is fixed to the picture. In between, each vote is pulled that far toward it.
func (g *Goal) Constrain(ctx context.Context, pool *scheduler.Pool, picture *image.NRGBA, levels int) (err error) {
	// Colours are multiplied by their weights, so that a free place adds none to a coarser level.
	weighted := raster.Pad(picture, picture.Rect)
	words := raster.AllWords(weighted)
	for i, pixel := range words {
		if pixel < raster.Solid {
			words[i] = scaled(pixel, pixel>>24) | pixel&raster.Solid
		}
	}
	g.constraint, err = newPyramid(ctx, pool, scheduler.Scatter(weighted, GoalHalo), levels)
	g.constraint.coarse[0] = weighted // For counting the free cells.
	return err
}

// constraintAt returns a level of the constraint, or nil.
func (g *Goal) constraintAt(level int) *image.NRGBA {
	if g.constraint.coarse == nil {
		return nil
	}
	return g.constraint.coarse[level]
}

// scaled returns a colour times a weight of up to 255, rounded down, without alpha.
func scaled(pixel, weight uint32) uint32 {
	weight += weight >> 7
	return pixel&0xFF00FF*weight>>8&0xFF00FF | pixel&0xFF00*weight>>8&0xFF00
}

// constrain lays a constraint, if there is one, over a picture within it.
func constrain(p, constraint *image.NRGBA) {
	if constraint == nil {
		return
	}
	constraint = raster.Crop(constraint, p.Rect)
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		row := raster.Words(p, y)
		for x, over := range raster.Words(constraint, y) {
			if over != 0 {
				under := scaled(row[x], 255-over>>24)
				// Halving rounds, so a sum may pass 255 by a little.
				redBlue, green := under&0xFF00FF+over&0xFF00FF, under&0xFF00+over&0xFF00
				row[x] = (redBlue|redBlue>>8&0x10001*255)&0xFF00FF | min(green, 0xFF00) | raster.Solid
			}
		}
	}
}

// fixed reports whether a constraint, if there is one, fixes all of an area within it.
func fixed(constraint *image.NRGBA, area image.Rectangle) bool {
	if constraint == nil {
		return false
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for _, pixel := range raster.Words(constraint, y)[area.Min.X-constraint.Rect.Min.X:][:area.Dx()] {
			if pixel < raster.Solid {
				return false
			}
		}
	}
	return true
}
