package clip

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/job"
	"impasto/core/internal/motion"
	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
	"impasto/core/recipe"
)

const (
	// Paint is replaced once its wear reaches worn, and beside such paint from half of that.
	worn = 200
	// resampling is the wear of being moved to a new anchor, which blurs a little.
	resampling = 40
	// The brightness under the paint may drift by so many levels, on average around a node, before it fits less and
	// before it no longer fits.
	slightDrift, grossDrift = 7, 26
)

// An anchor is a frame whose paint is carried to its neighbours.
type anchor struct {
	frame *frame
	// paint has a [margin]. Its alpha is the brightness that the frame had there when it was painted.
	paint tile.Shared[*image.NRGBA]
	// wear, in a still flow's doubts, sums the misfits of the routes that the paint has come by.
	wear motion.Flow
}

// paintAnchor paints a span's last frame.
func (p *Painter) paintAnchor(ctx context.Context, s *span) (err error) {
	var back *route
	if s.from != nil {
		back = &s.back[len(s.back)-1]
	}
	s.to, err = p.newAnchor(ctx, s.frames[len(s.frames)-1], s.from, back)
	return err
}

// newAnchor carries the last anchor's paint to a frame, and replaces what has worn out. Without one a shot starts.
func (p *Painter) newAnchor(ctx context.Context, f *frame, last *anchor, back *route) (*anchor, error) {
	a := &anchor{frame: &frame{colours: f.colours}, wear: motion.Still(p.canvas)}
	paint := newCanvas(p.canvas)
	inner := raster.Crop(paint, f.grey.Rect)
	var carried job.Carried
	if p.anchors++; last == nil || len(p.keys.all) == 0 && lightingOf(f).isFarFrom(p.lighting) {
		p.startShot(f)
	} else if f.key == nil {
		warp(paint, last.paint.Value(), &back.Flow)
		resharpen(inner, &back.Flow)
		carried = a.inherit(inner, f.grey, last, back)
	}
	if f.after.flow != nil { // The next key takes over even where nothing moves.
		carried.Wanted = nodeMap{}
	}
	if carried.Wanted.Rect.Empty() || slices.Max(carried.Wanted.Pix) > 0 {
		fresh, err := p.paintFrame(ctx, f, carried)
		if err != nil {
			return nil, err
		}
		setAlpha(fresh, f.grey)
		if carried.Wanted.Rect.Empty() {
			raster.Copy(inner, fresh)
		} else {
			blend(inner, fresh, carried.Wanted)
		}
	}
	raster.Extend(paint, inner.Rect)
	a.paint = tile.Share(paint)
	p.drop(f)
	return a, nil
}

func (p *Painter) startShot(f *frame) {
	p.lighting = lightingOf(f)
	p.repaint = func(ctx context.Context, j *job.Job, _ job.Carried) error { return p.method.Paint(ctx, j) }
	if p.method.Shot != nil {
		p.repaint = p.method.Shot()
	}
}

// inherit finds the wear of paint that has been carried to the anchor, and so where fresh paint is wanted.
func (a *anchor) inherit(paint *image.NRGBA, grey motion.Grey, last *anchor, back *route) job.Carried {
	nodes := back.Rect
	wanted, wear := raster.NewPlane[uint8](nodes), raster.NewPlane[uint8](nodes)
	for i, v := range back.Pix {
		x, y := i%nodes.Max.X, i/nodes.Max.X
		misfit, drifted := int(back.misfit.Pix[i]), ramp(drift(paint, grey, x, y), slightDrift, grossDrift)
		sum := int(last.wear.Sample(v.Target(x, y)).Doubt) + misfit
		if v.X|v.Y != 0 {
			sum += resampling
		}
		a.wear.Pix[i].Doubt, wear.Pix[i] = int32(min(motion.Lost, sum)), uint8(min(motion.Lost, max(sum, drifted)))
	}
	for i, own := range wear.Pix {
		x, y := i%nodes.Max.X, i/nodes.Max.X
		around := max(wear.Nearest(x-1, y), wear.Nearest(x+1, y), wear.Nearest(x, y-1), wear.Nearest(x, y+1))
		if own >= worn || own >= worn/2 && around >= worn {
			wanted.Pix[i], a.wear.Pix[i].Doubt = 255, 0
		}
	}
	guide := raster.Pad(paint, paint.Rect)
	raster.SetAlpha(guide, 255)
	return job.Carried{Paint: guide, Back: &back.Flow, Wanted: wanted}
}

// drift returns how far the brightness around a node is from what it was when that was painted, from a quarter of the pixels.
func drift(paint *image.NRGBA, grey motion.Grey, nodeX, nodeY int) int {
	const half = motion.Spacing / 2
	centre := image.Pt(min(nodeX*motion.Spacing, grey.Rect.Max.X), min(nodeY*motion.Spacing, grey.Rect.Max.Y))
	around, sum, count := image.Rectangle{centre, centre}.Inset(-half).Intersect(grey.Rect), 0, 0
	for y := around.Min.Y; y < around.Max.Y; y += 2 {
		was, is := paint.Pix[y*paint.Stride:], grey.Pix[y*grey.Stride:]
		for x := around.Min.X; x < around.Max.X; x += 2 {
			d := int(was[4*x+3]) - int(is[x])
			sum, count = sum+max(d, -d), count+1
		}
	}
	return sum / count
}

// paintFrame returns fresh paint for a frame, which the caller may change.
func (p *Painter) paintFrame(ctx context.Context, f *frame, carried job.Carried) (*image.NRGBA, error) {
	if len(p.keys.all) > 0 {
		return p.paintFromKeys(ctx, f, carried)
	}
	return p.render(ctx, p.recipe, p.pictures, f, carried)
}

// render has the method paint a frame as the photo of a recipe.
func (p *Painter) render(ctx context.Context, r recipe.Recipe, pictures []*image.NRGBA, f *frame, carried job.Carried) (*image.NRGBA, error) {
	m := p.method
	m.Paint = func(ctx context.Context, j *job.Job) (err error) {
		if j.Size != p.canvas { // The method works at a smaller size, where nothing that was carried fits.
			carried = job.Carried{}
		} else if m.Cover != nil && p.anchors == 1 {
			if p.cover, err = m.Cover(j); err != nil {
				return err
			}
		}
		return p.repaint(ctx, j, carried)
	}
	r.Size, r.Pictures, pictures = 0, slices.Clone(r.Pictures), slices.Clone(pictures)
	photo := slices.IndexFunc(r.Pictures, func(p recipe.Picture) bool { return p.Role == recipe.Photo })
	r.Pictures[photo].ID, pictures[photo] = job.NewID(), f.pixels
	defer p.setup.Cache.Forget(r.Pictures[photo].ID)
	return job.Render(ctx, m, r, pictures, p.setup)
}
