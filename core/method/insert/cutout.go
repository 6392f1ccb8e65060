package insert

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/progress"
	"impasto/core/recipe"
)

const (
	// photoPixels bounds the copy of a photo that an object is cut from.
	photoPixels = 1_500_000
	// spritePixels bounds the copy that a stage drags about.
	spritePixels = 100_000
	// defaultSize is an object's long side, as a fraction of the painting's short side.
	defaultSize = 0.4
)

// A cutout is an object O on its own.
type cutout struct {
	id string
	// pixels are cropped to the object. Where they are not opaque they have its nearest colours,
	// so that no background can seep in as a halo.
	pixels, sprite *image.NRGBA
	outline        [][]recipe.Point // on the photo
}

// An object is a cutout with its marks on the result.
type object struct {
	*cutout
	title string
	place recipe.Mark
	marks []recipe.Mark
}

func (o object) marksOf(tool string) []recipe.Mark {
	return slices.DeleteFunc(slices.Clone(o.marks), func(m recipe.Mark) bool { return m.Tool != tool })
}

// last returns the latest mark of a tool, if there is one.
func (o object) last(tool string) (recipe.Mark, bool) {
	marks := o.marksOf(tool)
	if len(marks) == 0 {
		return recipe.Mark{}, false
	}
	return marks[len(marks)-1], true
}

// cutOut returns each photo's object, and shows them to the watcher.
func cutOut(ctx context.Context, j *job.Job) (objects []object, err error) {
	for i, photo := range j.Pictures(recipe.Photo) {
		o := object{title: photo.Title(), marks: slices.DeleteFunc(slices.Clone(j.Marks), func(m recipe.Mark) bool { return max(1, m.Group) != i+1 })}
		var placed bool
		if o.place, placed = o.last(placeTool); !placed {
			o.place.Points = []recipe.Point{{X: 0.5, Y: 0.5}}
		}
		o.place.Size = cmp.Or(o.place.Size, defaultSize)

		var mask job.Picture
		if masks := j.Pictures(recipe.Mask); i < len(masks) {
			mask = masks[i]
		}
		scribbles := slices.DeleteFunc(j.MarksOf(keepTool, dropTool), func(m recipe.Mark) bool { return m.Picture != i })
		key := job.Key("insert cutout", photo.ID, mask.ID, scribbles)
		if o.cutout, err = job.Keep(j, key, func() (*cutout, error) { return cut(ctx, j, key, photo, mask, scribbles) }); err != nil {
			return nil, err
		}
		if j.Watcher.Sprite != nil {
			j.Watcher.Sprite(progress.Sprite{Group: i + 1, Cutout: o.sprite})
		}
		j.Overlay(progress.Overlay{View: cutoutView, Group: i + 1, Lines: o.outline})
		objects = append(objects, o)
	}
	return objects, nil
}

func cut(ctx context.Context, j *job.Job, key string, photo, mask job.Picture, scribbles []recipe.Mark) (*cutout, error) {
	pixels, err := j.Resized(ctx, photo, atMost(photo.Rect.Size(), photoPixels))
	if err != nil {
		return nil, err
	}
	pixels = raster.Pad(pixels, pixels.Rect)
	segmented := mask.NRGBA == nil && raster.Opaque(pixels)
	switch {
	case mask.NRGBA != nil:
		if err := mask.Fits(photo); err != nil {
			return nil, err
		}
		given, err := j.Resize(ctx, mask.NRGBA, pixels.Rect.Size())
		if err != nil {
			return nil, err
		}
		applyMask(pixels, given)
		retouch(pixels, scribbles)
	case segmented:
		segmentObject(pixels, scribbles)
	default:
		retouch(pixels, scribbles)
	}
	bleed(pixels)
	if segmented {
		fray(pixels)
	}
	bounds := boundsOf(pixels, faint)
	switch {
	case bounds.Empty() && mask.NRGBA != nil:
		return nil, fmt.Errorf("%s keeps nothing of %s; a mask is white where the object is", mask.Title(), photo.Title())
	case bounds.Empty():
		return nil, fmt.Errorf("nothing is left of %s to insert: all of it is transparent or dropped", photo.Title())
	}
	c := &cutout{id: key, outline: outline(raster.Resize(pixels, atMost(pixels.Rect.Size(), smallPixels)))}
	c.pixels = raster.Moved(raster.Pad(pixels, bounds), image.Point{})
	c.sprite = raster.Resize(c.pixels, atMost(bounds.Size(), spritePixels))
	return c, nil
}
