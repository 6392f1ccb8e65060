package brush

import (
	"image"
	"math"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// A Cutter cuts ribbons along the strokes of one painting.
type Cutter struct {
	painting    int
	sharp, soft *image.NRGBA
	flow        orientation.Field
}

// Cutters returns one for each working copy.
func Cutters(copies []scheduler.Shared[*image.NRGBA]) (all []*Cutter) {
	for n, shared := range copies {
		p := shared.Value()
		all = append(all, &Cutter{n, p, raster.Blur(p, 1), orientation.Of(p, 4, 1)})
	}
	return all
}

// cutAll returns up to n ribbons, and at least one. Where little of the painting may be used they are narrower.
func (c *Cutter) cutAll(width float64, n int) (found []cut) {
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
func (c *Cutter) cut(middle vec, width float64) (found cut, ok bool) {
	way, reach := c.flow.At(middle.X, middle.Y).Unit(), width*ribbonLength/2
	end := func(way vec) vec {
		halfway := middle.Plus(reach/2, way)
		return halfway.Plus(reach/2, Continued(c.flow.At(halfway.X, halfway.Y), way, 0.6))
	}
	found.Ribbon = Ribbon{Painting: c.painting, Start: end(way.Times(-1)), Middle: middle, End: end(way), Width: width}
	var samples [samplesAlong][samplesAcross]Colour
	var sum Colour
	grain := int32(0)
	for i := range samples {
		at := found.At((float64(i) + 0.3) / (samplesAlong - 0.4))
		for k := range samplesAcross {
			p := at.Plus(width*(float64((float64(k)+0.5)/samplesAcross)-0.5), way.Normal())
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

// Continued returns a direction turned a share of the way toward some lines, as far as those are coherent.
func Continued(lines orientation.Vector, way vec, share float64) geometry.Vec {
	along := lines.Unit()
	if along.Dot(way) < 0 {
		along = along.Times(-1)
	}
	return way.Toward(along, share*exact.Clamped(8*lines.Coherence())).Unit()
}

// Through returns the straight ribbon that follows the painting's strokes through a place, with the contrast of its
// finest marks and that of its broader ones.
func (c *Cutter) Through(middle vec, width, length float64) (r Ribbon, grain, blotch float64) {
	way := c.flow.At(middle.X, middle.Y).Unit()
	r = Ribbon{Painting: c.painting, Start: middle.Plus(-length/2, way), Middle: middle, End: middle.Plus(length/2, way), Width: width}
	n, fine, broad := int32(0), int32(0), int32(0)
	for i := range 15 {
		p := middle.Plus(float64(i%5-2)*length/6, way).Plus(float64(i/5-1)*width/3.5, way.Normal())
		if p.Within(&c.soft.Rect) {
			if soft := raster.Words(c.soft, int(p.Y))[int(p.X)]; soft >= raster.Solid {
				broad += ColourOf(soft).Apart(Colour{})
				r.Mean, n, fine = r.Mean.Plus(ColourOf(soft)), n+1, fine+ColourOf(soft).Apart(ColourOf(raster.Words(c.sharp, int(p.Y))[int(p.X)]))
			}
		}
	}
	r.Mean = r.Mean.Over(max(1, n))
	return r, float64(root(fine / max(1, n))), float64(root(max(0, broad/max(1, n)-r.Mean.Apart(Colour{}))))
}
