package brush

import (
	"cmp"
	"context"
	"image"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/order"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

const (
	// ribbonsCut is how many ribbons of each width all the paintings give together, and ribbonLength how many widths long they are.
	ribbonsCut, ribbonLength = 1200, 3.6
	// A ribbon is sampled at so many places along and across.
	samplesAlong, samplesAcross = 6, 4
	// choices is how many ribbons of about the right brightness a stroke tries. Fewer vary more, and fit worse.
	choices = 48
)

// ribbonWidths are in pixels of a working copy of a fifth of a megapixel. Strokes that are finer than the painter's own
// get the narrow ones in miniature.
var ribbonWidths = [...]float64{4.5, 9, 17}

// A Library has ribbons of some paintings. A task can hold it.
type Library struct {
	// Textures are the working copies.
	Textures Textures
	// Grain is the contrast of a middling ribbon's finest marks, and Variety that of its broader ones, in levels.
	Grain, Variety float64
	// Lines is how many levels darker than their sides the painting's darkest lines are.
	Lines float64
	// Paper is the mean colour of the lightest ribbons, and Ink that of the darkest.
	Paper, Ink Colour
	shelves    scheduler.Shared[[len(ribbonWidths)]shelf]
}

// A shelf has the ribbons of one width, by label and then from dark to light.
type shelf struct {
	cuts []cut
	// descriptors has a row for each.
	descriptors []byte
}

// A cut is a ribbon with what is measured of it, in levels.
type cut struct {
	Ribbon
	label uint8
	// profile is the brightness across it, less its mean.
	profile [samplesAcross]int32
	// grain is the contrast of its finest marks, and blotch that of what neither they nor the profile account for.
	grain, blotch int32
}

const descriptorBytes = 16

// describe fills in a row whose squared distance from another says how unlike two cuts are.
func (c *cut) describe(row []byte) {
	luma := c.Mean.Luma()
	row[0], row[1], row[2] = byte(luma/2), byte(colour.Clip(128+(c.Mean.R-luma)*3/4)), byte(colour.Clip(128+(c.Mean.B-luma)*3/4))
	row[3], row[4] = byte(colour.Clip(3*c.grain)), byte(colour.Clip(2*c.blotch))
	for i, level := range c.profile {
		row[5+i] = byte(colour.Clip(128 + level))
	}
}

// Cut returns the library of some working copies, which are clear where they may not be used. Labels may be nil.
// Zoom is how many times larger the copies are than usual.
func Cut(ctx context.Context, pool *scheduler.Pool, copies []scheduler.Shared[*image.NRGBA], labels []raster.Plane[uint8], zoom float64) (l Library, err error) {
	var sizes []image.Point
	for _, p := range copies {
		sizes = append(sizes, p.Value().Rect.Size())
	}
	shelves, err := cutOp.Call(ctx, pool, cutTask{copies, labels, zoom})
	if err != nil {
		return l, err
	}
	quantile := func(s shelf, share float64, of func(*cut) int32) float64 {
		var levels []int32
		for i := range s.cuts {
			if s.cuts[i].label == 0 {
				levels = append(levels, of(&s.cuts[i]))
			}
		}
		slices.Sort(levels)
		return float64(levels[int(share*float64(len(levels)))])
	}
	narrow := shelves[0].cuts[:shelves[0].search(1<<8)]
	mean := func(from, to float64) (sum Colour) {
		some := narrow[int(from*float64(len(narrow))) : 1+int(to*float64(len(narrow)))]
		for i := range some {
			sum = sum.Plus(some[i].Mean)
		}
		return sum.Over(int32(len(some)))
	}
	return Library{
		Paper: mean(0.9, 0.99), Ink: mean(0, 0.01),
		Textures: NewTextures(copies, sizes),
		Grain:    quantile(shelves[1], 0.5, func(c *cut) int32 { return c.grain }),
		Variety:  quantile(shelves[1], 0.5, func(c *cut) int32 { return c.blotch }),
		Lines:    quantile(shelves[1], 0.97, func(c *cut) int32 { return min(c.profile[0], c.profile[3]) - min(c.profile[1], c.profile[2]) }),
		shelves:  scheduler.Share(shelves),
	}, nil
}

type cutTask struct {
	copies []scheduler.Shared[*image.NRGBA]
	labels []raster.Plane[uint8]
	zoom   float64
}

var cutOp = scheduler.Define("brush.cut", func(t cutTask) (shelves [len(ribbonWidths)]shelf) {
	for n, c := range Cutters(t.copies) {
		for i, width := range ribbonWidths {
			for _, found := range c.cutAll(width*t.zoom, ribbonsCut/len(t.copies)) {
				if t.labels != nil {
					found.label = t.labels[n].Nearest(int(found.Middle.X), int(found.Middle.Y))
				}
				shelves[i].cuts = append(shelves[i].cuts, found)
			}
		}
	}
	for i := range shelves {
		shelves[i].arrange()
	}
	return shelves
})

// arrange sorts and describes the cuts. Label 0 gets all of them.
func (s *shelf) arrange() {
	for i, c := range s.cuts {
		if c.label > 0 {
			s.cuts[i].label = 0
			s.cuts = append(s.cuts, c)
		}
	}
	s.cuts = order.By(s.cuts, func(c *cut) uint32 { return uint32(c.rank()) })
	s.descriptors = make([]byte, descriptorBytes*(len(s.cuts)+1))
	for i := range s.cuts {
		s.cuts[i].describe(s.descriptors[descriptorBytes*i:])
	}
}

func (c *cut) rank() int { return int(c.label)<<8 | int(c.Mean.Luma()) }

// search returns the index of the first cut of at least a rank.
func (s *shelf) search(rank int) int {
	i, _ := slices.BinarySearchFunc(s.cuts, rank, func(c cut, rank int) int { return cmp.Compare(c.rank(), rank) })
	return i
}

// Softness is what to add to a tip's, so that a painter of soft marks gets no hard edges.
func (l Library) Softness() float64 { return float64(0.25 * exact.Ramp(l.Grain, 8, 4)) }
