package patchwork

import (
	"context"
	"image"
	"sync"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/material"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
)

// prepare readies the pictures, divides the photo and places the seeds.
func prepare(ctx context.Context, j *job.Job) (w *work, err error) {
	w = &work{job: j, zoom: newZoom(j.Photo().Rect.Size(), j.Size), byBrightness: j.Settings.Choice("match") == "brightness"}
	l := newLayout(w.largestSpacing(j.Settings.Integer("piece"), j.Photo().Rect.Size()), j.Settings.Integer("levels"))
	if w.photo, err = j.Resized(ctx, j.Photo(), w.plan); err != nil {
		return nil, err
	}
	area := image.Rectangle{Max: material.Size(j.Painting().Rect.Size(), raster.Area(w.plan), 2*l.side(0))}
	// A painting that was not kept is indexed by the workers while the photo is analysed here.
	photo := sync.OnceValue(func() labPhoto { return w.analysePhoto(l) })
	w.painting, err = job.Keep(j, job.Key("patchwork painting", j.Painting().ID, area, l, w.byBrightness), func() (painting, error) {
		return w.preparePainting(ctx, l, area, func() { photo() })
	})
	if err != nil {
		return nil, err
	}
	w.dividePhoto(l, photo())
	w.usage = newUsage(area.Max)
	if j.Watcher.Overlay != nil {
		j.Watcher.Overlay(w.quadtree(w.plan))
	}
	return w, nil
}

// A painting is that of the job, at the plan's scale.
type painting struct {
	size image.Point
	// pixels has the layout's margin.
	pixels  scheduler.Shared[*image.NRGBA]
	source  scheduler.Shared[source]
	indices []scheduler.Shared[*index] // by level
	tones   colour.Moments
}

func (w *work) preparePainting(ctx context.Context, l layout, area image.Rectangle, meanwhile func()) (painting, error) {
	pixels, err := w.paintingAt(ctx, area.Inset(-l.margin()), area.Max)
	if err != nil {
		return painting{}, err
	}
	p := painting{size: area.Max, pixels: scheduler.Share(pixels)}
	p.source = sourceOp.Defer(sourceTask{l, p.pixels}, len(pixels.Pix))
	var pending []func() (*index, error)
	for level := range l.levels {
		pending = append(pending, indexOp.Start(ctx, w.job.Pool, indexTask{p.source, l.side(level)}))
	}
	p.tones = measure(colour.LabPicture(sampled(raster.Crop(pixels, area))))
	meanwhile()
	for _, wait := range pending {
		x, err := wait()
		if err != nil {
			return painting{}, err
		}
		p.indices = append(p.indices, scheduler.Share(x))
	}
	return p, nil
}

// paintingAt returns the pixels that pieces are cut from: the painting at a size, padded to bounds.
func (w *work) paintingAt(ctx context.Context, bounds image.Rectangle, size image.Point) (*image.NRGBA, error) {
	painting, err := material.Resized(ctx, w.job, size)
	if err != nil {
		return nil, err
	}
	if w.byBrightness {
		painting = colour.Greys(painting)
	}
	return raster.Pad(painting, bounds), nil
}

// A labPhoto is the photo in L*a*b*, out to the squares' bounds, with each pixel's distance from an edge.
type labPhoto struct {
	lab       *image.NRGBA
	distances raster.Plane[uint16]
}

func (w *work) analysePhoto(l layout) (p labPhoto) {
	j, photo := w.job, w.photo
	if w.byBrightness {
		photo = colour.Greys(photo)
	}
	p.lab = colour.LabPicture(raster.Pad(photo, l.cover(w.plan).Inset(-l.overlap/2)))
	p.distances, _ = job.Keep(j, job.Key("patchwork edges", j.Photo().ID, w.plan, p.lab.Rect, w.byBrightness), func() (raster.Plane[uint16], error) {
		return edgeDistances(p.lab), nil
	})
	return p
}

func (w *work) dividePhoto(l layout, p labPhoto) {
	adapt(p.lab, w.painting.tones, w.job.Settings.Number("adapt"))
	seeds := seedsOf(w.job, l, w.plan, w.painting.size)
	w.quilt = divide(l, p.lab, p.distances, w.job.Settings.Number("epsilon"), seeds)
	w.placeSeeds(seeds, p.distances)
	if !w.byBrightness {
		p.lab = nil
	}
	w.pattern = scheduler.Share(p.lab)
}
