package scheduler

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
)

// A Picture lies with the workers, in tiles of [Side] pixels that each have a halo. A pass whose tasks read
// no further than that moves no pixels.
type Picture struct {
	Size  image.Point
	halo  int
	tiles []Shared[*image.NRGBA]
}

// Scatter cuts up a picture whose bounds start at the origin. A tile is sent with the first task that reads it.
func Scatter(p *image.NRGBA, halo int) Picture {
	scattered := Picture{Size: p.Rect.Size(), halo: halo}
	for _, area := range scattered.areas() {
		scattered.tiles = append(scattered.tiles, Share(raster.Crop(p, area.Inset(-halo))))
	}
	return scattered
}

// Map returns the picture whose tiles an op makes of this one's, with the same bounds. See [Op.Defer].
func Map[In any](p Picture, op Op[In, *image.NRGBA], task func(tile Shared[*image.NRGBA], bounds image.Rectangle) In) Picture {
	mapped := Picture{Size: p.Size, halo: p.halo}
	for i, area := range p.areas() {
		bounds := p.within(area.Inset(-p.halo))
		mapped.tiles = append(mapped.tiles, op.Defer(task(p.tiles[i], bounds), 4*raster.Area(bounds.Size())))
	}
	return mapped
}

// Shrink returns the picture at a smaller size. Each tile's share is scaled where the tile lies.
func (p Picture) Shrink(ctx context.Context, pool *Pool, size image.Point) (*image.NRGBA, error) {
	scale, small := raster.Scale{From: p.Size, To: size}, image.NewNRGBA(image.Rectangle{Max: size})
	var tasks []shrinkTask
	for _, area := range p.areas() {
		if share := (image.Rectangle{scale.Point(area.Min), scale.Point(area.Max)}); !share.Empty() {
			tasks = append(tasks, shrinkTask{p.Part(scale.Footprint(share)), scale, share})
		}
	}
	return small, shrinkOp.Run(ctx, pool, len(tasks), func(i int) shrinkTask { return tasks[i] }, func(_ int, part *image.NRGBA) { raster.Copy(small, part) })
}

type shrinkTask struct {
	Part
	scale raster.Scale
	share image.Rectangle
}

var shrinkOp = Define("shrink", func(t shrinkTask) *image.NRGBA {
	a := raster.NewArena()
	defer a.Free()
	return t.scale.Apply(t.Into(a.Picture(t.area)), t.share)
})

func (p Picture) areas() []image.Rectangle { return Grid(image.Rectangle{Max: p.Size}, Side, 0) }

func (p Picture) within(area image.Rectangle) image.Rectangle {
	return area.Intersect(image.Rectangle{Max: p.Size})
}

// A Part is the tiles that hold an area of a [Picture]. A task that embeds one runs where they lie.
type Part struct {
	tiles []Shared[*image.NRGBA]
	area  image.Rectangle
}

// Part returns the fewest tiles for an area that overlaps the picture.
func (p Picture) Part(area image.Rectangle) Part {
	part := Part{area: p.within(area)}
	span := func(from, to, size int) (first, last int) {
		if from > 0 {
			first = min(from+p.halo, size-1) / Side
		}
		return first, max(first, (to-p.halo-1)/Side)
	}
	left, right := span(part.area.Min.X, part.area.Max.X, p.Size.X)
	top, bottom := span(part.area.Min.Y, part.area.Max.Y, p.Size.Y)
	across := (p.Size.X + Side - 1) / Side
	for y := top; y <= bottom; y++ {
		part.tiles = append(part.tiles, p.tiles[y*across+left:y*across+right+1]...)
	}
	return part
}

// Home makes a Part a [Resident].
func (p Part) Home() ID {
	if len(p.tiles) == 0 {
		return 0
	}
	return p.tiles[0].ID()
}

// Into fills and returns dst, which has the area that the part was made for. Beyond the picture its edge repeats.
func (p Part) Into(dst *image.NRGBA) *image.NRGBA {
	for _, t := range p.tiles {
		raster.Copy(dst, t.Value())
	}
	raster.Extend(dst, p.area)
	return dst
}
