package clip

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/video/opticalflow"
	"impasto/core/recipe"
)

// keyFade is the 256ths of the way between two keys in which a place changes from one to the other.
// More widens the seams, where contrast is lost.
const keyFade = 24

// colourWeight is the weight of a key's own frame as a guide.
const colourWeight = 10

// A key is a frame that the user has painted.
type key struct {
	job.Picture
	// original is the frame that it shows.
	original   *frame
	originalID string
}

// A keyFlow is a key, and the way to its frame. There is none across a cut.
type keyFlow struct {
	key  *key
	flow *opticalflow.Flow
}

// keys follows a clip's keys from frame to frame.
type keys struct {
	all []*key // in the clip's order
	// checkpoints lead from some frames, by their numbers, to the next key. The frames after those keep
	// following it.
	checkpoints   map[int]keyFlow
	before, after keyFlow
}

func (k *keys) add(named recipe.Picture, pixels *image.NRGBA) {
	i := 0
	for i < len(k.all) && k.all[i].Frame < named.Frame {
		i++
	}
	k.all = slices.Insert(k.all, i, &key{Picture: job.Picture{Picture: named, NRGBA: raster.Moved(pixels, image.Point{})}})
}

// startBy reports whether there is a key at or before a frame.
func (k *keys) startBy(number int) bool { return len(k.all) > 0 && k.all[0].Frame <= number }

// at returns the key that shows a frame, or nil.
func (k *keys) at(number int) *key {
	if i := slices.IndexFunc(k.all, func(k *key) bool { return k.Frame == number }); i >= 0 {
		return k.all[i]
	}
	return nil
}

// track gives the next frame its flows to the keys.
func (k *keys) track(f *frame) {
	for _, l := range []*keyFlow{&k.before, &k.after} {
		if f.Cut {
			*l = keyFlow{}
		} else if l.flow != nil {
			l.flow = new(f.Back.Then(l.flow))
		}
	}
	if f.key = k.at(f.number); f.key != nil {
		k.before, k.after = keyFlow{f.key, new(opticalflow.Still(f.grey.Rect.Max))}, keyFlow{}
	}
	if checkpoint, ok := k.checkpoints[f.number]; ok {
		k.after = checkpoint
	}
	f.before, f.after = k.before, k.after
}

// nearest returns the key that is closest to a frame in time.
func (k *keys) nearest(number int) *key {
	distance := func(k *key) int { return max(k.Frame-number, number-k.Frame) }
	return slices.MinFunc(k.all, func(a, b *key) int { return distance(a) - distance(b) })
}

// paintFromKeys paints a frame from the keys on either side, and takes each place from the one that is nearer and
// fits better (Jamriška et al., 2019).
func (p *Painter) paintFromKeys(ctx context.Context, f *frame, carried job.Carried) (*image.NRGBA, error) {
	before, after := f.before, f.after
	switch {
	case f.key != nil:
		return raster.Pad(f.key.NRGBA, f.key.Rect), nil
	case before.key == nil && after.key == nil:
		return p.paintFromKey(ctx, f, keyFlow{key: p.keys.nearest(f.number)}, carried)
	case before.key == nil:
		return p.paintFromKey(ctx, f, after, carried)
	}
	first, err := p.paintFromKey(ctx, f, before, carried)
	if err != nil || after.key == nil {
		return first, err
	}
	second, err := p.paintFromKey(ctx, f, after, carried)
	if err == nil {
		way := 256 * (f.number - before.key.Frame) / (after.key.Frame - before.key.Frame)
		blend(first, second, dissolve(way, keyFade, before.misfit(f, way), after.misfit(f, way)))
	}
	return first, err
}

// misfit says how badly a key fits a frame some 256ths of the way between two. It counts less near either, so
// that a key has the whole of its own frame.
func (l keyFlow) misfit(f *frame, way int) nodeMap {
	all := newRoute(*l.flow, f, l.key.original).misfit
	for i, misfit := range all.Pix {
		all.Pix[i] = uint8(int(misfit) * min(way, 256-way) >> 8)
	}
	return all
}

// paintFromKey has the method paint a frame as a key is painted from its own.
func (p *Painter) paintFromKey(ctx context.Context, f *frame, l keyFlow, carried job.Carried) (*image.NRGBA, error) {
	r := p.recipe
	photo := r.Pictures[slices.IndexFunc(r.Pictures, func(p recipe.Picture) bool { return p.Role == recipe.Photo })]
	r.Marks, r.Pictures = nil, []recipe.Picture{
		photo, {Role: recipe.Painting, Name: l.key.Name, ID: l.key.ID}, {Role: recipe.Original, Name: photo.Name, ID: l.key.originalID, Weight: colourWeight},
	}
	carried.ToKey = l.flow
	return p.render(ctx, r, []*image.NRGBA{nil, l.key.NRGBA, l.key.original.pixels}, f, carried)
}
