package insert

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

const (
	// girth is an object's supposed depth on the ground, as a fraction of its width. It keeps a
	// shadow that falls to the side from thinning to a line.
	girth = 0.35
	// darkest is how much light the deepest shadow takes away.
	darkest = 0.85
	// footing is the reciprocal of how far above an object's lowest point its shadow starts.
	footing = 12
	// shadowBlur softens a shadow's outline, in working pixels.
	shadowBlur = 3
)

// shadowFinish keeps close to the darkened painting, so that what lies in a shadow stays itself.
var shadowFinish = finish{colours: raster.Share(0.85), detail: raster.Share(0.8), feather: 4}

// paintShadow returns the layer of a figure's shadow, if it has one: the painting darkened within
// the projected mask, and painted anew.
func (s scene) paintShadow(ctx context.Context, f *figure) ([]layer, error) {
	paths, depth := s.inFrame(f, shadowTool), s.Settings.Number("shade")
	if len(paths) == 0 || depth == 0 {
		return nil, nil
	}
	origin := image.Pt(int(math.Round(f.corner.X)), int(math.Round(f.corner.Y)))
	cast := project(f.guide, paths[len(paths)-1])
	area := cast.bounds.Inset(-margin).Add(origin).Intersect(s.yiq.Rect)
	if cast.bounds.Empty() || area.Empty() {
		return nil, nil
	}
	key := job.Key("insert shadow", f.key, paths, origin, depth)
	t, err := job.Keep(s.Job, key, func() (*subject, error) {
		t := &subject{key: key, guide: raster.Moved(raster.Pad(s.yiq, area), image.Point{})}
		t.field = directions(t.guide)
		raster.CopyAlpha(t.guide, raster.Blur(warp(f.guide, area.Sub(origin), cast.from), shadowBlur))
		darken(t.guide, darkest*depth)
		t.wanted = t.guide
		var err error
		t.supply, err = s.semantics(noRegion, nil)
		return t, err
	})
	if err != nil {
		return nil, err
	}
	pixels, err := s.stylise(ctx, t, shadowFinish)
	if err != nil {
		return nil, err
	}
	return []layer{s.layer(pixels, recipe.Point{X: float64(area.Min.X), Y: float64(area.Min.Y)}, f.place.Layer < 0)}, nil
}

// A projection lays a silhouette on the ground.
type projection struct {
	bounds image.Rectangle
	// from maps a place on the ground back to the silhouette.
	from func(x, y float64) (float64, float64)
}

// project returns the shear of §5 that keeps the arrow's tail in place and takes the silhouette's
// top to its tip. An arrow without a tail starts at the silhouette's foot.
func project(silhouette *image.NRGBA, arrow []recipe.Point) projection {
	body := boundsOf(silhouette, solid)
	contact, tip := recipe.Point{X: float64(body.Min.X+body.Max.X) / 2, Y: float64(body.Max.Y - body.Dy()/footing)}, arrow[len(arrow)-1]
	if len(arrow) == 2 {
		contact = arrow[0]
	}
	height := max(float64(body.Dy())/4, contact.Y-float64(body.Min.Y))
	dx, dy := (tip.X-contact.X)/height, (tip.Y-contact.Y)/height
	length := exact.Hypot(dx, dy)
	if body.Empty() || length < 0.01 {
		return projection{}
	}
	slant := -math.Copysign(girth, dy) * dx / length
	var p projection
	for _, corner := range [...]image.Point{body.Min, body.Max, {body.Min.X, body.Max.Y}, {body.Max.X, body.Min.Y}} {
		side, up := float64(corner.X)-contact.X, contact.Y-float64(corner.Y)
		x, y := int(contact.X+side+float64(up*dx)), int(contact.Y+float64(side*slant)+float64(up*dy))
		p.bounds = p.bounds.Union(image.Rect(x, y, x+1, y+1))
	}
	p.from = func(x, y float64) (float64, float64) {
		x, y = x-contact.X, y-contact.Y
		up := (y - float64(x*slant)) / (dy - float64(dx*slant))
		return contact.X + x - float64(up*dx), contact.Y - up
	}
	return p
}

// darken takes a share of the light from a picture where it is opaque.
func darken(yiq *image.NRGBA, share float64) {
	full := int(raster.Share(share))
	for i := 0; i < len(yiq.Pix); i += 4 {
		p := (*[4]uint8)(yiq.Pix[i:])
		taken := full * int(p[3]) >> 8
		p[0] -= uint8(int(p[0]) * taken >> 8)
		p[1] -= uint8((int(p[1]) - colour.Neutral) * taken >> 9)
		p[2] -= uint8((int(p[2]) - colour.Neutral) * taken >> 9)
	}
}
