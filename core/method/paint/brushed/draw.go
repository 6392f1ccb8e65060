package brushed

import (
	"context"
	"image"

	"impasto/core/internal/brush"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/look"
)

// Draw draws the strokes from the paintings' own files.
func (c composition) Draw(ctx context.Context, out look.Delivery) error {
	j := c.job
	frame, strokes := brush.FrameOf(c.Size, j.Size), c.strokes()
	textures, err := job.Keep(j, job.Key(c.Paintings.Key, frame), func() (brush.Textures, error) {
		pictures, err := c.Textures(ctx, frame.Zoom())
		return brush.NewTextures(pictures, c.PaintingSizes), err
	})
	if err != nil {
		return err
	}
	lamp := brush.Lamp{Zoom: frame.Zoom()}
	if !c.medium.onPaper {
		lamp.Strength = j.Settings.Number("relief")
	}
	bounds := make([]image.Rectangle, len(strokes))
	for i := range strokes {
		bounds[i] = frame.Bounds(&strokes[i]).Inset(-lamp.Halo())
	}
	shared := scheduler.Share(artwork{c.underpainting, strokes, j.Size, frame, textures, lamp})
	return out.Run(ctx, c.Surface(func(area image.Rectangle) look.Layer {
		l := layer{artwork: shared}
		for i := range bounds {
			if bounds[i].Overlaps(area) {
				l.strokes = append(l.strokes, int32(i))
			}
		}
		return l
	}))
}

// An artwork is all that is needed to draw a composition at one size.
type artwork struct {
	underpainting *image.NRGBA
	strokes       []brush.Stroke
	size          image.Point
	frame         brush.Frame
	textures      brush.Textures
	lamp          brush.Lamp
}

type layer struct {
	artwork scheduler.Shared[artwork]
	// strokes has the indexes of those that touch the tile.
	strokes []int32
}

var _ = scheduler.Register[layer]()

func (l layer) Draw(area image.Rectangle, _ *image.NRGBA) *image.NRGBA {
	a := l.artwork.Value()
	whole := area.Inset(-a.lamp.Halo())
	inner := whole.Intersect(image.Rectangle{Max: a.size})
	pen := brush.Pen{Picture: brush.NewPicture(whole), Frame: a.frame, Textures: a.textures}
	raster.Copy(pen.Picture, raster.ViewOf(a.underpainting, a.size, inner).At(inner))
	raster.SetAlpha(pen.Picture, brush.GroundHeight)
	for _, i := range l.strokes {
		pen.Draw(&a.strokes[i])
	}
	return a.lamp.Light(pen.Picture, area)
}
