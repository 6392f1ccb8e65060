package insert

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

const (
	// margin is the room around an object for its feathered edge, in working pixels.
	margin = 12
	// thinnest is the least side of an object that outlasts the feathering.
	thinnest = 4
)

// A subject is something to be painted, in a frame of its own at the painting's working scale.
type subject struct {
	key string
	// guide is in YIQ, with the mask as alpha.
	guide *image.NRGBA
	field orientation.Field
	// wanted is what the matches should look like, and blend how freely they then show, in 256ths.
	wanted *image.NRGBA
	blend  int32
	supply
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
	centre := stencil.InPixels(o.place.Points[0], s.size)
	size := raster.WithLongSide(o.pixels.Rect.Size(), int(math.Round(o.place.Size*float64(min(s.size.X, s.size.Y)))))
	if min(size.X, size.Y) < thinnest {
		s.Notice(o.title + " is thinner than a brush at this scale, and may not show; make it larger.")
	}
	sin, cos := exact.Sincos(o.place.Angle * math.Pi / 180)
	reach := func(along, across int) int {
		return margin + int(float64(math.Abs(cos)*float64(along))+float64(math.Abs(sin)*float64(across)))/2
	}
	half := image.Pt(reach(size.X, size.Y), reach(size.Y, size.X))
	frame := image.Rectangle{half.Mul(-1), half}
	visible := frame.Intersect(image.Rectangle{Max: s.size}.Inset(-margin).Sub(image.Pt(int(centre.X), int(centre.Y))))
	if visible.Empty() {
		s.Notice(o.title + " lies outside the painting, and doesn't show; move it in.")
		return nil, nil
	}
	if frame.Dx()*frame.Dy() > 2*s.size.X*s.size.Y { // Most of it would be painted in vain.
		frame = visible
	}
	f := &figure{object: o, corner: recipe.Point{X: centre.X + float64(frame.Min.X), Y: centre.Y + float64(frame.Min.Y)}}
	curves, parts := s.inFrame(f, directionTool), s.inFrame(f, partTool)
	label := s.label(o)
	key := job.Key("insert figure", s.id, o.id, size, frame, o.place.Angle, o.place.Flip, curves, parts, label,
		s.Settings["harmony"], s.Settings["detail"], s.Settings["similar"], s.Settings["blend"])
	var err error
	f.subject, err = job.Keep(s.Job, key, func() (*subject, error) {
		posed := pose(o.pixels, size, frame, sin, cos, o.place.Flip)
		t := &subject{key: key, guide: colour.YIQPicture(posed), field: directions(posed)}
		if t.supply, err = s.semantics(label, posed); err != nil {
			return nil, err
		}
		blend := s.Settings.Number("blend")
		matchHistogram(t.guide, &t.levels, s.Settings.Number("harmony")*(1-float64(histogramRelief*blend)))
		t.guide = simplify(t.guide, &t.field, s.Settings.Number("detail"))
		t.blendIn(blend)
		steer(&t.field, frame.Size(), curves, parts)
		return t, nil
	})
	return f, err
}

// inFrame returns the paths of a figure's marks in whole pixels of its frame, so that marks that
// move with the object stay the same.
func (s scene) inFrame(f *figure, tool string) (paths [][]recipe.Point) {
	for _, mark := range f.marksOf(tool) {
		path := stencil.Path(mark, s.size)
		for i, p := range path {
			path[i] = recipe.Point{X: math.Round(p.X - f.corner.X), Y: math.Round(p.Y - f.corner.Y)}
		}
		paths = append(paths, path)
	}
	return paths
}

// paintFigure returns the layer of a figure, in the light of its place.
func (s scene) paintFigure(ctx context.Context, f *figure) (layer, error) {
	pixels, err := s.stylise(ctx, f.subject, finish{
		colours: raster.Share(s.Settings.Number("colours")), detail: raster.Share(s.Settings.Number("detail")), blend: f.blend, feather: s.Settings.Number("feather"),
	})
	if err != nil {
		return layer{}, err
	}
	l := s.layer(pixels, f.corner, f.place.Layer < 0)
	l.tint = s.light(f.guide.Rect.Add(image.Pt(int(f.corner.X), int(f.corner.Y))))
	return l, nil
}
