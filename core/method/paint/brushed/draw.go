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
	bounds := make([]image.Rectangle, len(strokes))
	for i := range strokes {
		bounds[i] = frame.Bounds(&strokes[i])
	}
	return out.Run(ctx, c.Surface(func(area image.Rectangle) look.Layer {
		l := layer{underpainting: raster.ViewOf(c.underpainting, j.Size, area), frame: frame, textures: textures}
		for i := range strokes {
			if bounds[i].Overlaps(area) {
				l.strokes = append(l.strokes, strokes[i])
			}
		}
		return l
	}))
}

type layer struct {
	underpainting raster.View
	strokes       []brush.Stroke
	frame         brush.Frame
	textures      brush.Textures
}

var _ = scheduler.Register[layer]()

func (l layer) Draw(area image.Rectangle, _ *image.NRGBA) *image.NRGBA {
	pen := brush.Pen{Picture: brush.NewPicture(area), Frame: l.frame, Textures: l.textures}
	raster.Copy(pen.Picture, l.underpainting.At(area))
	pen.DrawAll(l.strokes)
	raster.SetAlpha(pen.Picture, 255)
	return pen.Picture
}
