package clip

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/video/opticalflow"
	"impasto/core/recipe"
)

// An anchor is a frame whose paint is carried to its neighbours.
type anchor struct {
	frame *frame
	// paint has a [margin]. Its alpha is the brightness that the frame had there when it was painted.
	paint scheduler.Shared[*image.NRGBA]
	// wear, in a still flow's doubts, sums the misfits of the routes that the paint has come by.
	wear opticalflow.Flow
	// fresh says where paint was replaced. It is empty if all was.
	fresh nodeMap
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
	a := &anchor{frame: &frame{colours: f.colours}, wear: opticalflow.Still(p.canvas)}
	paint := newCanvas(p.canvas)
	inner := raster.Crop(paint, f.grey.Rect)
	var (
		carried job.Carried
		wanted  nodeMap // empty for all
	)
	arrived := p.faces.update(p.FindFaces, f, back)
	if p.anchors++; last == nil {
		p.meter = meter{fitted: lightingOf(f)}
		p.startShot()
	} else if len(p.keys.all) == 0 && p.meter.hasChanged(f) {
		p.startShot()
	} else if f.key == nil {
		warp(paint, last.paint.Value(), &back.Flow)
		resharpen(inner, &back.Flow)
		if f.after.flow == nil { // The next key takes over even where nothing moves.
			wanted = a.inherit(inner, f.grey, last, back)
			wantFaces(wanted, arrived, p.canvas)
		}
		carried = job.Carried{Paint: keptPaint(inner, wanted), Back: &back.Flow}
	}
	if wanted.Rect.Empty() || slices.Max(wanted.Pix) > 0 {
		fresh, err := p.paintFrame(ctx, f, carried)
		if err != nil {
			return nil, err
		}
		if setAlpha(fresh, f.grey); wanted.Rect.Empty() {
			raster.Copy(inner, fresh)
		} else {
			blend(inner, fresh, wanted)
		}
	}
	raster.Extend(paint, inner.Rect)
	a.paint, a.fresh = scheduler.Share(paint), wanted
	p.drop(f)
	return a, nil
}

func (p *Painter) startShot() {
	p.repaint = func(ctx context.Context, j *job.Job, _ job.Carried) error { return p.method.Paint(ctx, j) }
	if p.method.Shot != nil {
		p.repaint = p.method.Shot()
	}
}

// paintFrame returns fresh paint for a frame, which the caller may change.
func (p *Painter) paintFrame(ctx context.Context, f *frame, carried job.Carried) (*image.NRGBA, error) {
	if len(p.keys.all) > 0 {
		return p.paintFromKeys(ctx, f, carried)
	}
	r := p.recipe
	r.Marks = p.faces.after(r.Marks)
	return p.render(ctx, r, p.pictures, f, carried)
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
