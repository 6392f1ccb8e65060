package synth

import (
	"context"
	"image"

	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// GoalHalo is how many pixels past its own a tile of a goal must have, for it to be finished where it lies.
const GoalHalo = 20

// A Goal is the pyramid of the picture that a solution should resemble.
type Goal struct {
	Size image.Point
	// Base, if any, is added to the solution. It may have any size. See [BaseShare].
	Base *image.NRGBA
	// Level 0 stays with the workers that made it. The others are small, and are searched in tiles whose
	// borders move, so they are gathered.
	tiles  tile.Picture
	coarse []*image.NRGBA
}

// NewGoal returns the goal with so many levels of an opaque picture, whose tiles have a halo of [GoalHalo].
func NewGoal(ctx context.Context, pool *tile.Pool, picture tile.Picture, levels int) (Goal, error) {
	g := Goal{Size: picture.Size, tiles: picture, coarse: make([]*image.NRGBA, levels)}
	even := image.Rect(0, 0, raster.RoundUp(g.Size.X, 1<<levels), raster.RoundUp(g.Size.Y, 1<<levels))
	for level := 1; level < levels; level++ {
		g.coarse[level] = image.NewNRGBA(raster.Halved(even, level))
	}
	areas := tile.Grid(even, tile.Side, 0)
	return g, halveOp.Run(ctx, pool, len(areas), func(i int) halveTask {
		return halveTask{picture.Part(areas[i]), areas[i], levels}
	}, func(_ int, halves []*image.NRGBA) {
		for i, half := range halves {
			raster.Copy(g.coarse[i+1], half)
		}
	})
}

// A halveTask makes one tile of each coarse level. Its area may reach past the picture, to a size that halves evenly.
type halveTask struct {
	tile.Part
	area   image.Rectangle
	levels int
}

var halveOp = tile.Define("synth.goal", func(t halveTask) (halves []*image.NRGBA) {
	a := raster.NewArena()
	defer a.Free()
	for part := t.Into(a.Picture(t.area)); len(halves) < t.levels-1; {
		part = raster.Halve(part)
		halves = append(halves, part)
	}
	return halves
})

// A goalPart is what a task is sent of one level: the tiles of level 0, or a crop of another.
type goalPart struct {
	tile.Part
	crop *image.NRGBA
}

func (g *Goal) part(level int, area image.Rectangle) goalPart {
	if level == 0 {
		return goalPart{Part: g.tiles.Part(area)}
	}
	return goalPart{crop: raster.Crop(g.coarse[level], area)}
}

// pixels returns the area that the part was made for. Beyond the goal its edge repeats.
func (p goalPart) pixels(a *raster.Arena, area image.Rectangle) *image.NRGBA {
	if p.crop != nil {
		return a.Pad(p.crop, area)
	}
	return p.Into(a.Picture(area))
}

// base returns the view of the base for an area of a level.
func (g *Goal) base(level int, area image.Rectangle) raster.View {
	return raster.ViewOf(g.Base, raster.Halved(image.Rectangle{Max: g.Size}, level).Max, area)
}
