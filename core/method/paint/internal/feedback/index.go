package feedback

import (
	"image"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/steer"
)

// An index sorts the patches of one level of an atlas by what their four quarters look like, so that a search can
// try places that are about right already (after Korman and Avidan, 2011).
type index struct {
	// The patches of key k are positions[starts[k]:starts[k+1]].
	starts    [keys + 1]int32
	positions []synth.Position
	// near has the patches that stand for each shape.
	near [shapes][]synth.Position
}

// A key counts, from the most significant, steps of tone, of slope across and of slope down, which make a
// shape, and then of hue.
const (
	toneSteps, slopeSteps, hueSteps = 10, 7, 15
	shapes                          = toneSteps * slopeSteps * slopeSteps
	keys                            = shapes * hueSteps
	// fewestPatches is how many a key or a shape needs to be drawn from.
	fewestPatches = 4
)

// These give the step of any difference of two sums of two levels, from -512 on.
var slopeStep, warmthStep, greenStep = steps(-90, -44, -14, 14, 44, 90), steps(-70, 0, 70, 160), steps(-8, 24)

func steps(edges ...int) (of [1024]uint8) {
	for _, edge := range edges {
		for i := edge + 512; i < len(of); i++ {
			of[i]++
		}
	}
	return of
}

// keyOf takes the colours of a patch's quarters, row by row.
func keyOf(a, b, c, d uint32) int {
	tone := func(p uint32) int { return int(p&255+p>>7&510+p>>16&255) >> 2 }
	ta, tb, tc, td := tone(a), tone(b), tone(c), tone(d)
	redBlue, green := int(a&0xFF00FF+b&0xFF00FF+c&0xFF00FF+d&0xFF00FF), int(a&0xFF00+b&0xFF00+c&0xFF00+d&0xFF00)>>8
	red, blue := redBlue&0xFFFF, redBlue>>16
	shape := ((ta+tb+tc+td)*toneSteps>>10*slopeSteps+int(slopeStep[(512+tb+td-ta-tc)&1023]))*slopeSteps + int(slopeStep[(512+tc+td-ta-tb)&1023])
	return shape*hueSteps + 3*int(warmthStep[(512+(red-blue)>>1)&1023]) + int(greenStep[(512+(2*green-red-blue)>>2)&1023])
}

// Indexes has an index for each level of one source, which each process builds when it needs it.
type Indexes struct {
	shared scheduler.Shared[[]scheduler.Local[*index]]
}

// NewIndexes returns those of a source.
func NewIndexes(s steer.Source) Indexes {
	return Indexes{scheduler.Share(make([]scheduler.Local[*index], s.Levels))}
}

func (all Indexes) at(s steer.Source, level int) *index {
	return all.shared.Value()[level].Get(func() *index {
		quarters, sites, shift := s.Level(level+2), s.UsableSites(level), steer.SiteShift(level)-2
		words, x := raster.AllWords(quarters), &index{}
		found := make([]uint16, 0, len(sites)<<(2*shift))
		each := func(visit func(x, y int)) {
			for _, site := range sites {
				for i := range 1 << (2 * shift) {
					visit(int(site.X)<<shift+i&shift, int(site.Y)<<shift+i>>1)
				}
			}
		}
		each(func(qx, qy int) {
			top := qy*quarters.Rect.Dx() + qx
			bottom := top + quarters.Rect.Dx()
			key := keyOf(words[top], words[top+1], words[bottom], words[bottom+1])
			found = append(found, uint16(key))
			x.starts[key]++
		})
		for key := range keys {
			x.starts[key+1] += x.starts[key]
		}
		x.positions = make([]synth.Position, len(found))
		each(func(qx, qy int) {
			x.starts[found[0]]--
			x.positions[x.starts[found[0]]], found = synth.Position{X: uint16(4 * qx), Y: uint16(4 * qy)}, found[1:]
		})
		for shape := range x.near {
			x.near[shape] = x.nearest(shape)
		}
		return x
	})
}

// A lookup draws candidates from an index, for the cells of a target.
type lookup struct {
	*index
	// soft is the target, blurred.
	soft *image.NRGBA
}

// shapeSteps lead from a shape to the next ones.
var shapeSteps = [...]int{-1, 1, -slopeSteps, slopeSteps, -slopeSteps * slopeSteps, slopeSteps * slopeSteps}

// draw fills in candidates for the patch around a point: half of its own key, and the others of its shape or a next one.
func (l *lookup) draw(candidates []synth.Position, centre image.Point, patch synth.Patch, rng *random.Stream) {
	r := l.soft.Rect
	left, right := max(centre.X-2, r.Min.X)-r.Min.X, min(centre.X+1, r.Max.X-1)-r.Min.X
	top, bottom := raster.Words(l.soft, max(centre.Y-2, r.Min.Y)), raster.Words(l.soft, min(centre.Y+1, r.Max.Y-1))
	key := keyOf(top[left], top[right], bottom[left], bottom[right])
	own, like := l.positions[l.starts[key]:l.starts[key+1]], l.near[key/hueSteps]
	if len(own) < fewestPatches {
		own = like
	}
	next := l.near[max(0, min(shapes-1, key/hueSteps+shapeSteps[rng.Below(len(shapeSteps))]))]
	pools, inset, bits := [...][]synth.Position{own, like, own, next}, uint16(synth.Usual.Side-patch.Side)/2, uint64(0)
	for i := range candidates {
		if i%4 == 0 {
			bits = rng.Bits()
		}
		pool := pools[i%4]
		p := pool[bits&0xFFFF*uint64(len(pool))>>16]
		candidates[i], bits = synth.Position{X: p.X + inset, Y: p.Y + inset}, bits>>16
	}
}

// nearest returns the patches of a shape or, where the source lacks it, of a flatter one, and then of a more middling tone.
func (x *index) nearest(shape int) []synth.Position {
	const flat = slopeSteps / 2
	for {
		if from, to := x.starts[shape*hueSteps], x.starts[(shape+1)*hueSteps]; to-from >= fewestPatches {
			return x.positions[from:to]
		}
		toward := func(at, to int) int { return max(-1, min(1, to-at)) }
		step := toward(shape%slopeSteps, flat) + slopeSteps*toward(shape/slopeSteps%slopeSteps, flat)
		if step == 0 {
			step = slopeSteps * slopeSteps * toward(shape/(slopeSteps*slopeSteps), toneSteps/2)
		}
		if step == 0 {
			return x.positions
		}
		shape += step
	}
}
