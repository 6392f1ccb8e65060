package strokes

import (
	"context"
	"image"

	"impasto/core/internal/measure/segment"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/recipe"
)

// A subject is the photo at the plan's size.
type subject struct {
	id     string
	size   image.Point
	photo  scheduler.Shared[*image.NRGBA]
	levels colour.Moments // of its Y, I and Q
}

func analysePhoto(ctx context.Context, j *job.Job) (*subject, error) {
	return job.Keep(j, job.Key("strokes subject", j.Photo().ID), func() (*subject, error) {
		s := &subject{id: j.Photo().ID, size: raster.WithArea(j.Photo().Rect.Size(), planPixels)}
		photo, err := j.Resize(ctx, j.Photo().NRGBA, s.size)
		if err == nil {
			s.photo, s.levels = scheduler.Share(raster.Pad(photo, photo.Rect)), colour.MomentsOf(colour.YIQPicture(photo))
		}
		return s, err
	})
}

// A region is one part of the photo.
type region struct {
	bounds image.Rectangle
	// shape is equal only for regions of the same pixels.
	shape  random.Stream
	colour rgb
}

// A division is the photo's regions, as the user has merged and split them.
type division struct {
	labels  segment.Map
	regions []region
	borders []segment.Border
	lines   [][]recipe.Point
}

// regionsOp segments a photo.
var regionsOp = scheduler.Define("strokes.regions", func(t regionsTask) segment.Map { return segment.Regions(colour.LabPicture(t.photo), t.count) })

type regionsTask struct {
	photo *image.NRGBA
	count int
}

// divide returns the regions. If a worker has to find them, it calls meanwhile before it waits.
func (s *subject) divide(ctx context.Context, j *job.Job, meanwhile func()) (*division, error) {
	count, edits := j.Settings.Integer("regions"), j.MarksOf(mergeTool, splitTool)
	return job.Keep(j, job.Key("strokes division", s.id, count, edits), func() (*division, error) {
		labels, err := job.Keep(j, job.Key("strokes regions", s.id, count), func() (segment.Map, error) {
			wait := regionsOp.Start(ctx, j.Pool, regionsTask{raster.Resize(s.photo.Value(), s.size.Add(image.Pt(1, 1)).Div(2)), count})
			meanwhile()
			half, err := wait()
			if err != nil {
				return half, err
			}
			return half.Doubled(s.size), nil
		})
		if err != nil {
			return nil, err
		}
		for _, mark := range edits {
			line := pathOf(stencil.Path(mark, s.size))
			if mark.Tool == mergeTool {
				labels = merge(labels, line)
			} else {
				labels = split(labels, line)
			}
		}
		borders := labels.Borders()
		return &division{labels, describe(labels, s.photo.Value()), borders, segment.Lines(borders, s.size)}, nil
	})
}

func describe(labels segment.Map, photo *image.NRGBA) []region {
	regions, colours := make([]region, labels.Count), make([]colour.Moments, labels.Count)
	for y := range labels.Rect.Max.Y {
		row, pixels, start := labels.Row(y), raster.Words(photo, y), 0
		for x, label := range row {
			colours[label].Add(pixels[x])
			if r := &regions[label]; x+1 == len(row) || row[x+1] != label {
				r.bounds, r.shape, start = r.bounds.Union(image.Rect(start, y, x+1, y+1)), r.shape.At(start, y).At(x, y), x+1
			}
		}
	}
	for i := range regions {
		regions[i].colour = meanOf(&colours[i])
	}
	return regions
}

// regionAt returns the region under a place, or the nearest to one outside the photo.
func (d *division) regionAt(at vec) int { return int(d.labels.Nearest(at.Pixel().X, at.Pixel().Y)) }

// clicked returns the place of a click.
func (s *subject) clicked(mark recipe.Mark) vec { return vec(stencil.InPixels(mark.Points[0], s.size)) }
