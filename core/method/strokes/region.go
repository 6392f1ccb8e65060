package strokes

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/chance"
	"impasto/core/internal/colour"
	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/internal/segment"
	"impasto/core/internal/stencil"
	"impasto/core/recipe"
)

// A subject is the photo at the plan's size.
type subject struct {
	id     string
	size   image.Point
	photo  *image.NRGBA
	levels colour.Moments // of its Y, I and Q
}

func study(ctx context.Context, j *job.Job) (*subject, error) {
	return job.Keep(j, job.Key("strokes subject", j.Photo().ID), func() (*subject, error) {
		s := &subject{id: j.Photo().ID, size: raster.WithArea(j.Photo().Rect.Size(), planPixels)}
		photo, err := j.Resize(ctx, j.Photo().NRGBA, s.size)
		if err == nil {
			s.photo, s.levels = raster.Pad(photo, photo.Rect), colour.Survey(colour.YIQPicture(photo))
		}
		return s, err
	})
}

// A region is one part of the photo.
type region struct {
	bounds image.Rectangle
	// shape is equal only for regions of the same pixels.
	shape  chance.Dice
	colour rgb
}

// A division is the photo's regions, as the user has merged and split them.
type division struct {
	labels  segment.Map
	regions []region
	borders []segment.Border
	lines   [][]recipe.Point
}

func (p plan) divide() *division {
	count, edits := p.Settings.Integer("regions"), p.MarksOf(mergeTool, splitTool)
	d, _ := job.Keep(p.Job, job.Key("strokes division", p.id, count, edits), func() (*division, error) {
		labels, _ := job.Keep(p.Job, job.Key("strokes regions", p.id, count), func() (segment.Map, error) {
			half := raster.Resize(p.photo, p.size.Add(image.Pt(1, 1)).Div(2))
			return segment.Regions(colour.LabPicture(half), count).Doubled(p.size), nil
		})
		for _, mark := range edits {
			line := pathOf(stencil.Path(mark, p.size))
			if mark.Tool == mergeTool {
				labels = merge(labels, line)
			} else {
				labels = split(labels, line)
			}
		}
		borders := labels.Borders()
		return &division{labels, describe(labels, p.photo), borders, segment.Lines(borders, p.size)}, nil
	})
	return d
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
func (d *division) regionAt(at vec) int { return int(d.labels.Nearest(at.pixel().X, at.pixel().Y)) }

// clicked returns the place of a click.
func (s *subject) clicked(mark recipe.Mark) vec { return vec(stencil.Path(mark, s.size)[0]) }

// crossed returns the pixels of the map that a line passes through.
func crossed(labels segment.Map, line path) (pixels []image.Point) {
	for _, at := range line.spaced(0.5) {
		if p := at.pixel(); p.In(labels.Rect) {
			pixels = append(pixels, p)
		}
	}
	return pixels
}

func merge(labels segment.Map, line path) segment.Map {
	var touched []int32
	for _, p := range crossed(labels, line) {
		touched = append(touched, labels.At(p.X, p.Y))
	}
	return labels.Joined(touched)
}

// split divides the regions that a line cuts through. One that nearly closes is closed, and one
// that divides nothing goes on straight to the edge of the region under its middle.
func split(labels segment.Map, line path) segment.Map {
	const nearly = 5 // the reciprocal of the share of its length that a loop may lack
	line = line.spaced(8)
	first, last := line[0], line[len(line)-1]
	if nearly*first.minus(last).length() < line.length() {
		return cut(labels, crossed(labels, append(line, first)))
	}
	pixels := crossed(labels, line)
	if divided := cut(labels, pixels); divided.Count > labels.Count || len(line) == 1 || len(pixels) == 0 {
		return divided
	}
	middle, far := pixels[len(pixels)/2], float64(labels.Rect.Dx()+labels.Rect.Dy())
	for _, ray := range []path{{first, first.plus(-far, line.tangent(0))}, {last, last.plus(far, line.tangent(len(line)-1))}} {
		on := crossed(labels, ray)
		if end := slices.IndexFunc(on, func(p image.Point) bool { return labels.At(p.X, p.Y) != labels.At(middle.X, middle.Y) }); end >= 0 {
			on = on[:end]
		}
		pixels = append(pixels, on...)
	}
	return cut(labels, pixels)
}

// cut makes a region of each piece that is left without some pixels. Those, and any crumbs, then
// join a piece of the region that they were in.
func cut(labels segment.Map, pixels []image.Point) segment.Map {
	const crumb = 40 // pixels
	marked, width := labels.Clone(), labels.Stride
	for _, p := range pixels {
		marked.Set(p.X, p.Y, -1-labels.At(p.X, p.Y))
	}
	pieces := segment.Pieces(marked)
	areas, settled, queue := pieces.Areas(), make([]bool, len(marked.Pix)), make([]int, 0, len(marked.Pix))
	for i, piece := range pieces.Pix {
		if settled[i] = marked.Pix[i] >= 0 && areas[piece] >= crumb; settled[i] {
			queue = append(queue, i)
		}
	}
	for k := 0; k < len(queue); k++ {
		i := queue[k]
		for _, next := range [...]int{i - min(1, i%width), i + min(1, width-1-i%width), i - width, i + width} {
			if uint(next) < uint(len(settled)) && !settled[next] && labels.Pix[next] == labels.Pix[i] {
				pieces.Pix[next], settled[next], queue = pieces.Pix[i], true, append(queue, next)
			}
		}
	}
	return segment.Pieces(pieces.Plane)
}
