package insert

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/recipe"
)

// A layer is a painted subject at its place on the layers' canvas.
type layer struct {
	yiq *image.NRGBA
	// tint is added to Y, I and Q.
	tint [3]int32
	// behind says that the lifted parts of the painting hide it.
	behind bool
}

// layer places pixels by their corner on the working copy.
func (s scene) layer(yiq *image.NRGBA, corner recipe.Point, behind bool) layer {
	canvas := s.layerSize()
	at := image.Pt(
		int(math.Round(corner.X*float64(canvas.X)/float64(s.size.X))), int(math.Round(corner.Y*float64(canvas.Y)/float64(s.size.Y))))
	return layer{yiq: raster.Moved(yiq, at), behind: behind}
}

// composeSide is the side of the tiles that are delivered.
const composeSide = 512

// compose lays the layers over the painting, bottom first, and delivers the result.
func (s scene) compose(ctx context.Context, layers []layer, lifted *image.NRGBA) error {
	painting := s.Painting().NRGBA
	if s.Size == s.layerSize() {
		var err error
		if painting, err = s.Resized(ctx, s.Painting(), s.Size); err != nil {
			return err
		}
	}
	deliver := func(part *image.NRGBA) {
		for _, l := range layers {
			l.over(part, raster.Scale{From: s.layerSize(), To: s.Size}, lifted)
		}
		s.Deliver(part)
	}
	if painting.Rect.Size() != s.Size {
		return s.ResizeTiles(ctx, painting, s.Size, deliver)
	}
	for _, area := range scheduler.Grid(painting.Rect, composeSide, 0) {
		if ctx.Err() == nil {
			deliver(raster.Pad(painting, area))
		}
	}
	return ctx.Err()
}

// hiding is the alpha from which a lifted part hides all that is behind it. Less of it hides more
// around its outline.
const hiding = 192

// over blends the layer into a part of the result.
func (l layer) over(part *image.NRGBA, scale raster.Scale, lifted *image.NRGBA) {
	area := image.Rectangle{scale.Point(l.yiq.Rect.Min), scale.Point(l.yiq.Rect.Max)}.Intersect(part.Rect)
	if area.Empty() {
		return
	}
	yiq := scale.Apply(l.yiq, area)
	if l.behind && lifted != nil {
		cover := raster.Scale{From: lifted.Rect.Size(), To: scale.To}.Apply(lifted, area)
		for i := 3; i < len(yiq.Pix); i += 4 {
			yiq.Pix[i] = uint8(int(yiq.Pix[i]) * max(0, min(256, 2*(hiding-int(cover.Pix[i])))) >> 8)
		}
	}
	part = raster.Crop(part, area)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := raster.Words(part, y)
		for x, pixel := range raster.Words(yiq, y) {
			if alpha := int(pixel >> 24); alpha != 0 {
				rgb := colour.FromYIQ(int32(pixel&255)+l.tint[0], int32(pixel>>8&255)+l.tint[1], int32(pixel>>16&255)+l.tint[2])
				row[x] = raster.Spread(row[x]).Toward(raster.Spread(rgb), alpha+alpha>>7).Word() | 0xFF000000
			}
		}
	}
}
