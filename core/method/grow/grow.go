// Package grow makes more of one picture: it fills holes (Wexler et al., 2007), extends borders, and makes
// larger and seamless textures (Kwatra et al., 2005).
package grow

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

// Method grows a picture.
var Method = job.Method{Spec: spec, Paint: paint, Size: sizeOf, Opaque: true}

// seamShare is the part of its width and height, along each edge, that a kept picture gives up to become seamless.
// With less, the two sides have no room to meet.
const seamShare = 8

// paint works at the picture's own scale, so that a result of any size shows the same thing.
func paint(ctx context.Context, j *job.Job) error {
	key := job.Key("grow", j.Photo().ID, j.IDs(recipe.Mask), j.Marks, j.Settings, j.Random)
	grown, err := job.Keep(j, key, func() (*image.NRGBA, error) { return grow(ctx, j) })
	if err != nil {
		return err
	}
	if grown.Rect.Max == j.Size {
		j.Deliver(grown)
		return nil
	}
	return resizeTiles(ctx, j, grown, j.Size, j.Settings.Switch("seamless"), j.Deliver)
}

// grow cuts the holes out of the picture, and then builds from the rest whatever the result does not keep.
func grow(ctx context.Context, j *job.Job) (*image.NRGBA, error) {
	known, err := withHoles(ctx, j)
	if err != nil {
		return nil, err
	}
	size, err := sizeOf(j.Settings, j.Photo().Picture, known.Rect.Max)
	if err != nil {
		return nil, err
	}
	s := synthesis{
		job: j, source: known, size: size, wrap: j.Settings.Switch("seamless"), coarsestGap: coarsestBorder,
		evenness: j.Settings.Number("evenness"), report: j.Report, shown: true,
	}
	sized := j.Settings.Integer("width") > 0 || j.Settings.Integer("height") > 0
	switch {
	case sized && !j.Settings.Switch("extend"): // A new texture keeps nothing.
	case s.wrap || size != known.Rect.Max:
		s.kept, s.origin = centred(known, size, s.wrap), known.Rect.Max.Sub(size).Div(2)
	default:
		return fillHoles(ctx, j, known)
	}
	return s.run(ctx)
}

// centred returns a clear canvas with a picture in its middle. One that wraps stays clear along its edges.
func centred(picture *image.NRGBA, size image.Point, wrap bool) *image.NRGBA {
	canvas, inner := image.NewNRGBA(image.Rectangle{Max: size}), image.Rectangle{Max: size}
	if wrap {
		band := picture.Rect.Max.Div(seamShare).Add(image.Pt(1, 1))
		inner = image.Rectangle{band, size.Sub(band)}
	}
	raster.Copy(raster.Crop(canvas, inner), raster.Moved(picture, size.Sub(picture.Rect.Max).Div(2)))
	return canvas
}
