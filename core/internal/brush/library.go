package brush

import (
	"cmp"
	"context"
	"image"
	"math"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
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
	cutters        scheduler.Shared[[]*cutter]
	shelves        scheduler.Shared[[len(ribbonWidths)]shelf]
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
	var cutters []*cutter
	for n, p := range copies {
		cutters = append(cutters, newCutter(p.Value(), n))
	}
	shelves, err := cutOp.Call(ctx, pool, cutTask{copies, labels, zoom})
	if err != nil {
		return l, err
	}
	middling := func(cuts []cut, of func(*cut) int32) float64 {
		levels := make([]int32, len(cuts))
		for i := range cuts {
			levels[i] = of(&cuts[i])
		}
		slices.Sort(levels)
		return float64(levels[len(levels)/2])
	}
	broad := shelves[1].cuts
	return Library{
		NewTextures(copies, sizes), middling(broad, func(c *cut) int32 { return c.grain }), middling(broad, func(c *cut) int32 { return c.blotch }),
		scheduler.Share(cutters), scheduler.Share(shelves),
	}, nil
}

// Through returns the straight ribbon that follows a painting's strokes through a place, and its grain.
func (l Library) Through(painting int, middle vec, width, length float64) (Ribbon, float64) {
	c := l.cutters.Value()[painting]
	way := c.flow.At(middle.X, middle.Y).Unit()
	r := Ribbon{Painting: painting, Start: middle.Plus(-length/2, way), Middle: middle, End: middle.Plus(length/2, way), Width: width}
	n, grain := int32(0), int32(0)
	for i := range 15 {
		p := middle.Plus(float64(i%5-2)*length/6, way).Plus(float64(i/5-1)*width/3.5, way.Normal())
		if p.Within(&c.soft.Rect) {
			if soft := raster.Words(c.soft, int(p.Y))[int(p.X)]; soft >= raster.Solid {
				r.Mean, n, grain = r.Mean.Plus(ColourOf(soft)), n+1, grain+ColourOf(soft).Apart(ColourOf(raster.Words(c.sharp, int(p.Y))[int(p.X)]))
			}
		}
	}
	r.Mean = r.Mean.Over(max(1, n))
	return r, float64(root(grain / max(1, n)))
}

type cutTask struct {
	copies []scheduler.Shared[*image.NRGBA]
	labels []raster.Plane[uint8]
	zoom   float64
}

var cutOp = scheduler.Define("brush.cut", func(t cutTask) (shelves [len(ribbonWidths)]shelf) {
	for n, shared := range t.copies {
		c := newCutter(shared.Value(), n)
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
	for _, c := range s.cuts {
		if c.label > 0 {
			c.label = 0
			s.cuts = append(s.cuts, c)
		}
	}
	order := make([]uint64, len(s.cuts))
	for i := range s.cuts {
		order[i] = uint64(s.cuts[i].rank())<<32 | uint64(i)
	}
	slices.Sort(order)
	sorted := make([]cut, len(order))
	s.descriptors = make([]byte, descriptorBytes*(len(order)+1))
	for i, key := range order {
		sorted[i] = s.cuts[uint32(key)]
		sorted[i].describe(s.descriptors[descriptorBytes*i:])
	}
	s.cuts = sorted
}

func (c *cut) rank() int { return int(c.label)<<8 | int(c.Mean.Luma()) }

// A cutter cuts ribbons along the strokes of one painting.
type cutter struct {
	painting    int
	sharp, soft *image.NRGBA
	flow        orientation.Field
}

func newCutter(p *image.NRGBA, painting int) *cutter {
	return &cutter{painting, p, raster.Blur(p, 1), orientation.Of(p, 4, 1)}
}

// cutAll returns up to n ribbons, and at least one. Where little of the painting may be used they are narrower.
func (c *cutter) cutAll(width float64, n int) (found []cut) {
	size, rng := c.sharp.Rect.Size(), random.New(0).At(c.painting, int(width))
	for ; len(found) == 0; width /= 2 {
		for try := 0; try < 3*n && len(found) < n; try++ {
			if next, ok := c.cut(geometry.V(rng.Fraction()*float64(size.X), rng.Fraction()*float64(size.Y)), width); ok || width < 0.1 {
				found = append(found, next)
			}
		}
	}
	return found
}

// cut measures the ribbon through a place, and reports whether all of it may be used.
func (c *cutter) cut(middle vec, width float64) (found cut, ok bool) {
	way, reach := c.flow.At(middle.X, middle.Y).Unit(), width*ribbonLength/2
	end := func(way vec) vec {
		halfway := middle.Plus(reach/2, way)
		return halfway.Plus(reach/2, continued(c.flow.At(halfway.X, halfway.Y), way, 0.6))
	}
	found.Ribbon = Ribbon{Painting: c.painting, Start: end(way.Times(-1)), Middle: middle, End: end(way), Width: width}
	var samples [samplesAlong][samplesAcross]Colour
	var sum Colour
	grain := int32(0)
	for i := range samples {
		at := found.At((float64(i) + 0.3) / (samplesAlong - 0.4))
		for k := range samplesAcross {
			p := at.Plus(width*((float64(k)+0.5)/samplesAcross-0.5), way.Normal())
			if !p.Within(&c.soft.Rect) {
				return found, false
			}
			offset := int(p.Y)*c.soft.Rect.Max.X + int(p.X)
			soft := raster.AllWords(c.soft)[offset]
			if soft < raster.Solid {
				return found, false
			}
			samples[i][k] = ColourOf(soft)
			sum, grain = sum.Plus(samples[i][k]), grain+samples[i][k].Apart(ColourOf(raster.Words(c.sharp, int(p.Y))[int(p.X)]))
			found.profile[k] += samples[i][k].Luma()
		}
	}
	const count = samplesAlong * samplesAcross
	found.Mean = sum.Over(count)
	blotch := int32(0)
	for k := range samplesAcross {
		found.profile[k] = found.profile[k]/samplesAlong - found.Mean.Luma()
		for i := range samples {
			blotch += samples[i][k].Apart(found.Mean.Plus(Grey(found.profile[k])))
		}
	}
	found.grain, found.blotch = root(grain/count), root(blotch/count)
	return found, true
}

func root(squares int32) int32 { return int32(math.Sqrt(float64(squares)) + 0.5) }

// continued returns a direction turned a share of the way toward some lines, as far as those are coherent.
func continued(lines orientation.Vector, way vec, share float64) vec {
	along := lines.Unit()
	if along.Dot(way) < 0 {
		along = along.Times(-1)
	}
	return way.Toward(along, share*exact.Clamped(8*lines.Coherence())).Unit()
}

// A chooser finds the ribbons for one task's strokes.
type chooser struct {
	shelves   [len(ribbonWidths)]shelf
	wanted    [2 * descriptorBytes]byte
	pairs     [choices]kernel.Pair
	distances [choices]int32
}

// choose returns a cut like the one wanted, of about a width in pixels of the working copies.
func (c *chooser) choose(want *cut, width float64, rng *random.Stream) cut {
	s := &c.shelves[0]
	for i := 1; i < len(c.shelves) && width > 1.3*s.cuts[0].Width; i++ {
		s = &c.shelves[i]
	}
	search := func(rank int) int {
		i, _ := slices.BinarySearchFunc(s.cuts, rank, func(c cut, rank int) int { return cmp.Compare(c.rank(), rank) })
		return i
	}
	first, end := search(int(want.label)<<8), search(int(want.label+1)<<8)
	if first == end {
		want.label, first, end = 0, 0, search(1<<8)
	}
	window := max(1, (end-first)/3)
	first = max(first, min(end-window, search(want.rank())-window/2))
	want.describe(c.wanted[:])
	slices.Reverse(want.profile[:])
	want.describe(c.wanted[descriptorBytes:])
	for i := range c.pairs {
		c.pairs[i] = kernel.Pair{A: int32(descriptorBytes * (i & 1)), B: int32(descriptorBytes * (first + rng.Below(window)))}
	}
	kernel.Distances(c.distances[:], kernel.Rows{Pix: c.wanted[:]}, kernel.Rows{Pix: s.descriptors}, c.pairs[:], image.Pt(descriptorBytes/4, 1))
	best := slices.Index(c.distances[:], slices.Min(c.distances[:]))
	chosen := s.cuts[c.pairs[best].B/descriptorBytes]
	if best&1 == 1 {
		chosen.Width = -chosen.Width
	}
	return chosen
}
