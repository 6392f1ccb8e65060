package insert

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/colour"
	"impasto/core/internal/exact"
	"impasto/core/internal/flow"
	"impasto/core/internal/job"
	"impasto/core/internal/raster"
	"impasto/core/recipe"
)

// margin is the room around an object for its feathered edge, in working pixels.
const margin = 12

// A subject is something to be painted, in a frame of its own at the painting's working scale.
type subject struct {
	key string
	// guide is in YIQ, with the mask as alpha.
	guide *image.NRGBA
	field flow.Field
	// weights is W for each cell of the painting.
	weights raster.Plane[uint8]
}

// A figure is an object that is ready to be painted.
type figure struct {
	object
	*subject
	// corner is where the frame starts on the working copy.
	corner recipe.Point
}

// figure scales and turns an object, and preprocesses it as in §3. It returns nil for one that lies
// outside the painting.
func (s scene) figure(o object) (*figure, error) {
	centre := s.pixels(o.place.Points[0])
	size := raster.WithLongSide(o.pixels.Rect.Size(), int(math.Round(o.place.Size*float64(min(s.size.X, s.size.Y)))))
	sin, cos := exact.Sincos(o.place.Angle * math.Pi / 180)
	reach := func(along, across int) int {
		return margin + int(float64(math.Abs(cos)*float64(along))+float64(math.Abs(sin)*float64(across)))/2
	}
	half := image.Pt(reach(size.X, size.Y), reach(size.Y, size.X))
	frame := image.Rectangle{half.Mul(-1), half}
	visible := frame.Intersect(image.Rectangle{Max: s.size}.Inset(-margin).Sub(image.Pt(int(centre.X), int(centre.Y))))
	if visible.Empty() {
		return nil, nil
	}
	if frame.Dx()*frame.Dy() > 2*s.size.X*s.size.Y { // Most of it would be painted in vain.
		frame = visible
	}
	f := &figure{object: o, corner: recipe.Point{X: centre.X + float64(frame.Min.X), Y: centre.Y + float64(frame.Min.Y)}}
	curves, parts := s.inFrame(f, directionTool), s.inFrame(f, partTool)
	label := s.label(o)
	key := job.Key("insert figure", s.id, o.cutout.key, size, frame, o.place.Angle, o.place.Flip, curves, parts, label,
		s.Settings["harmony"], s.Settings["detail"], s.Settings["similar"])
	var err error
	f.subject, err = job.Keep(s.Job, key, func() (*subject, error) {
		posed := pose(o.pixels, size, frame, sin, cos, o.place.Flip)
		t := &subject{key: key, guide: colour.YIQPicture(posed), field: directions(posed)}
		steer(&t.field, frame.Size(), curves, parts)
		if t.weights, err = s.semantics(label, posed); err != nil {
			return nil, err
		}
		count(t.guide).match(t.guide, &s.levels, s.Settings.Number("harmony"))
		t.guide = abstract(t.guide, &t.field, s.Settings.Number("detail"))
		return t, nil
	})
	return f, err
}

// pixels returns a point of the result on the working copy.
func (a *artwork) pixels(p recipe.Point) recipe.Point {
	return recipe.Point{X: float64(p.X * float64(a.size.X)), Y: float64(p.Y * float64(a.size.Y))}
}

// inFrame returns the paths of a figure's marks in whole pixels of its frame, so that marks that
// move with the object stay the same.
func (s scene) inFrame(f *figure, tool string) (paths [][]recipe.Point) {
	for _, mark := range f.marksOf(tool) {
		path := make([]recipe.Point, len(mark.Points))
		for i, p := range mark.Points {
			p = s.pixels(p)
			path[i] = recipe.Point{X: math.Round(p.X - f.corner.X), Y: math.Round(p.Y - f.corner.Y)}
		}
		paths = append(paths, path)
	}
	return paths
}

// pose draws a cutout at a size, mirrored and turned about the origin, into a frame. The result
// starts at the origin.
func pose(cutout *image.NRGBA, size image.Point, frame image.Rectangle, sin, cos float64, flip bool) *image.NRGBA {
	source := raster.Resize(cutout, atMost(size, photoPixels))
	have := source.Rect.Size()
	scaleX, scaleY := float64(have.X)/float64(size.X), float64(have.Y)/float64(size.Y)
	if flip {
		scaleX = -scaleX
	}
	return warp(source, frame, func(x, y float64) (float64, float64) {
		return float64((float64(cos*x)+float64(sin*y))*scaleX) + float64(float64(have.X)/2),
			float64((float64(cos*y)-float64(sin*x))*scaleY) + float64(float64(have.Y)/2)
	})
}

// warp fills a frame from the places of a source that an affine map gives. Beyond the source its
// colours go on, but transparent. The result starts at the origin.
func warp(source *image.NRGBA, frame image.Rectangle, from func(x, y float64) (float64, float64)) *image.NRGBA {
	padded := raster.Pad(source, source.Rect.Inset(-1))
	raster.SetAlpha(padded, 0)
	raster.Copy(padded, source)
	out := image.NewNRGBA(image.Rectangle{Max: frame.Size()})
	fixed := func(x, y int) image.Point {
		u, v := from(float64(x)+0.5, float64(y)+0.5)
		return image.Pt(int((u+0.5)*(raster.Subpixels<<8)), int((v+0.5)*(raster.Subpixels<<8)))
	}
	for y := range frame.Dy() {
		at, row := fixed(frame.Min.X, frame.Min.Y+y), raster.Words(out, y)
		step := fixed(frame.Max.X, frame.Min.Y+y).Sub(at).Div(len(row))
		for x := range row {
			row[x], at = raster.Sample(padded, at.X>>8, at.Y>>8), at.Add(step)
		}
	}
	return out
}

// lightShare is how much of the difference between an object's surroundings and the whole painting
// it takes on at full harmony.
const lightShare = 0.4

func (s scene) paintFigure(ctx context.Context, f *figure) (layer, error) {
	pixels, err := s.stylise(ctx, f.subject, finish{
		colours: part(s.Settings.Number("colours")), detail: part(s.Settings.Number("detail")), feather: s.Settings.Number("feather"),
	})
	if err != nil {
		return layer{}, err
	}
	l := s.layer(pixels, f.corner, f.place.Layer < 0)
	around := f.guide.Rect.Add(image.Pt(int(f.corner.X), int(f.corner.Y)))
	here, everywhere := meanOf(raster.Crop(s.base.Value(), around)), meanOf(s.base.Value())
	for c := range l.tint {
		l.tint[c] = int32(lightShare * s.Settings.Number("harmony") * float64(here.or(everywhere)[c]-everywhere[c]))
	}
	return l, nil
}

// part returns a fraction in 256ths.
func part(fraction float64) int32 { return int32(math.Round(256 * fraction)) }

// A mean is a picture's mean colour, and how many opaque pixels that was taken from.
type mean [4]int

func (m mean) or(other mean) mean {
	if m[3] == 0 {
		return other
	}
	return m
}

func meanOf(p *image.NRGBA) (m mean) {
	step := 1 + min(p.Rect.Dx(), p.Rect.Dy())/48
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y += step {
		for row, x := raster.Row(p, y), 0; x < len(row); x += 4 * step {
			if row[x+3] >= solid {
				m = mean{m[0] + int(row[x]), m[1] + int(row[x+1]), m[2] + int(row[x+2]), m[3] + 1}
			}
		}
	}
	n := max(1, m[3])
	return mean{m[0] / n, m[1] / n, m[2] / n, m[3]}
}
