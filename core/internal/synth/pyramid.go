package synth

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// A pyramid is a picture of the canvas at each level. The zero value is none.
type pyramid struct {
	// Level 0 stays with the workers that made it. The others are small, and are searched in tiles whose
	// borders move, so they are gathered.
	tiles  scheduler.Picture
	coarse []*image.NRGBA
}

func newPyramid(ctx context.Context, pool *scheduler.Pool, picture scheduler.Picture, levels int) (pyramid, error) {
	p := pyramid{picture, make([]*image.NRGBA, levels)}
	even := image.Rect(0, 0, raster.RoundUp(picture.Size.X, 1<<levels), raster.RoundUp(picture.Size.Y, 1<<levels))
	for level := 1; level < levels; level++ {
		p.coarse[level] = image.NewNRGBA(raster.Halved(even, level))
	}
	areas := scheduler.Grid(even, scheduler.Side, 0)
	return p, halveOp.Run(ctx, pool, len(areas), func(i int) halveTask {
		return halveTask{picture.Part(areas[i]), areas[i], levels}
	}, func(_ int, halves []*image.NRGBA) {
		for i, half := range halves {
			raster.Copy(p.coarse[i+1], half)
		}
	})
}

// A halveTask makes one tile of each coarse level. Its area may reach past the picture, to a size that halves evenly.
type halveTask struct {
	scheduler.Part
	area   image.Rectangle
	levels int
}

var halveOp = scheduler.Define("synth.goal", func(t halveTask) (halves []*image.NRGBA) {
	a := raster.NewArena()
	defer a.Free()
	for part := t.Into(a.Picture(t.area)); len(halves) < t.levels-1; {
		part = raster.HalveChannels(part)
		halves = append(halves, part)
	}
	return halves
})

// A pyramidPart is what a task is sent of one level: the tiles of level 0, or a crop of another.
type pyramidPart struct {
	scheduler.Part
	crop *image.NRGBA
	// area is empty for a part of no pyramid.
	area image.Rectangle
}

// part returns the part for an area that overlaps the canvas.
func (p *pyramid) part(level int, area image.Rectangle) pyramidPart {
	switch {
	case p.coarse == nil:
		return pyramidPart{}
	case level == 0:
		return pyramidPart{Part: p.tiles.Part(area), area: area}
	}
	return pyramidPart{crop: raster.Crop(p.coarse[level], area), area: area}
}

// pixels returns the area that the part was made for, or nil. Beyond the canvas its edge repeats.
func (p pyramidPart) pixels(a *raster.Arena) *image.NRGBA {
	switch {
	case p.area.Empty():
		return nil
	case p.crop != nil:
		return a.Pad(p.crop, p.area)
	}
	return p.Into(a.Picture(p.area))
}
