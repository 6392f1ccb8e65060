package raster

import (
	"image"
	"math"

	"impasto/core/internal/numeric/kernel"
)

// A Scale resamples a picture of one size to another with a Catmull-Rom filter. Any part of the
// result can be made alone and equals that part of the whole. Alpha is filtered like a colour.
type Scale struct{ From, To image.Point }

// Resize resamples a whole picture here and now.
func Resize(p *image.NRGBA, size image.Point) *image.NRGBA {
	return Scale{p.Rect.Size(), size}.Apply(Moved(p, image.Point{}), image.Rectangle{Max: size})
}

// Footprint returns the part of the source that an area of the result depends on.
func (s Scale) Footprint(area image.Rectangle) image.Rectangle {
	x, y := s.axes()
	return image.Rect(x.first(area.Min.X), y.first(area.Min.Y), x.first(area.Max.X-1)+x.taps, y.first(area.Max.Y-1)+y.taps)
}

// Apply returns an area of the result. The source must cover as much of the area's footprint as
// lies within the whole picture.
func (s Scale) Apply(source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	if s.From == s.To {
		return Pad(source, area)
	}
	x, y := s.axes()
	source = Crop(source, s.Footprint(area))
	// The horizontal filter is the slower one, so it gets whichever picture has fewer rows.
	if s.To.Y < s.From.Y {
		return x.across(y.down(source, area), area)
	}
	return y.down(x.across(source, area), area)
}

// An axis is the filter along one direction.
type axis struct {
	step  float64 // source pixels for one of the result
	width float64 // the filter's unit, in source pixels
	taps  int     // a multiple of 4
}

func (s Scale) axes() (x, y axis) {
	along := func(from, to int) axis {
		step := float64(from) / float64(to)
		width := max(1, step)
		return axis{step, width, 4 * int(math.Ceil(width))}
	}
	return along(s.From.X, s.To.X), along(s.From.Y, s.To.Y)
}

func (a axis) centre(i int) float64 { return float64((float64(i)+0.5)*a.step) - 0.5 }

func (a axis) first(i int) int { return int(math.Floor(a.centre(i)-float64(2*a.width))) + 1 }

// weigh fills in the weights of pixel i's taps.
func (a axis) weigh(i int, weights []int16) {
	start := float64(a.first(i)) - a.centre(i)
	quantise(weights, func(k int) float64 { return catmullRom(math.Abs(start+float64(k)) / a.width) })
}

func catmullRom(d float64) float64 {
	switch {
	case d < 1:
		return float64((float64(1.5*d)-2.5)*d*d) + 1
	case d < 2:
		return float64((float64((2.5-float64(0.5*d))*d)-4)*d) + 2
	}
	return 0
}

// within returns the weights of pixel i's taps on the pixels from one to before another, and where
// they start. Beyond those the edge repeats, so its pixel gets the weights of the taps there.
func (a axis) within(i, from, to int, weights []int16) (first int, kept []int16) {
	a.weigh(i, weights)
	for first = a.first(i); first < from && len(weights) > 1; first++ {
		weights[1] += weights[0]
		weights = weights[1:]
	}
	for last := len(weights) - 1; first+last >= to && last > 0; last-- {
		weights[last-1] += weights[last]
		weights = weights[:last]
	}
	return first, weights
}

func (a axis) across(source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	read := image.Rect(a.first(area.Min.X), source.Rect.Min.Y, a.first(area.Max.X-1)+a.taps, source.Rect.Max.Y)
	if !read.In(source.Rect) {
		source = Pad(source, read)
	}
	out := image.NewNRGBA(image.Rect(area.Min.X, source.Rect.Min.Y, area.Max.X, source.Rect.Max.Y))
	starts, weights := make([]int32, area.Dx()), make([]int16, area.Dx()*a.taps)
	for i := range starts {
		starts[i] = int32(4 * (a.first(area.Min.X+i) - source.Rect.Min.X))
		a.weigh(area.Min.X+i, weights[i*a.taps:][:a.taps])
	}
	kernel.Gather(Rows(out), Rows(source), out.Rect.Dy(), starts, weights)
	return out
}

func (a axis) down(source *image.NRGBA, area image.Rectangle) *image.NRGBA {
	out := image.NewNRGBA(image.Rect(source.Rect.Min.X, area.Min.Y, source.Rect.Max.X, area.Max.Y))
	buffer := make([]int16, a.taps)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		first, weights := a.within(y, source.Rect.Min.Y, source.Rect.Max.Y, buffer)
		from := RowsFrom(source, image.Pt(source.Rect.Min.X, first))
		kernel.Filter(kernel.Rows{Pix: Row(out, y)}, from, image.Pt(out.Rect.Dx(), 1), source.Stride, weights)
	}
	return out
}

// Point returns where a corner of the source's pixels lies in the result, rounded down.
func (s Scale) Point(p image.Point) image.Point {
	return image.Pt(p.X*s.To.X/s.From.X, p.Y*s.To.Y/s.From.Y)
}
