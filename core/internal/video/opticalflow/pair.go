package opticalflow

import (
	"impasto/core/internal/pixel/raster"
)

const (
	// creep is the fastest motion that counts as none, if the nodes around are as slow. Noise would otherwise
	// make a still scene's paint wander.
	creep = Pixel / 6
	// A node whose way there and back misses by more than tolerance, and a share of its length, is in doubt. It is
	// lost at a miss that is lostBy longer (Sundaram, Brox and Keutzer, 2010).
	tolerance      = Pixel
	toleranceShare = 8
	lostBy         = 4 * Pixel
	// textured is the least trace of the Hessian of a patch that can tell one shot from another.
	textured = 20 * pixels
	// A cut leaves less than a keptShare-th of such patches matched, or brightens or darkens the rest by cutShift levels.
	keptShare = 6
	cutShift  = 24
)

// A Pair is the motion between a frame and the next.
type Pair struct {
	// Back leads from the later frame to the earlier one, and is in doubt where something was uncovered.
	// Forth leads the other way, and is in doubt where something is about to be hidden.
	Back, Forth Flow
	// Cut says that the two frames belong to different shots. All is lost then.
	Cut bool
}

// Between returns the motion between two frames of one size, each halved once by [Halve].
func Between(earlier, later Grey) Pair {
	a := raster.NewArena()
	defer a.Free()
	backward, forward := searchLevel(a, later, earlier), searchLevel(a, earlier, later)
	p := Pair{Back: thresholded(backward.smoothed()), Forth: thresholded(forward.smoothed())}
	backward.crossCheck(&p.Back, &p.Forth)
	forward.crossCheck(&p.Forth, &p.Back)
	if p.Cut = backward.isCut(&p.Back) && forward.isCut(&p.Forth); p.Cut {
		for i := range p.Back.Pix {
			p.Back.Pix[i], p.Forth.Pix[i] = Vector{Doubt: Lost}, Vector{Doubt: Lost}
		}
	}
	return p
}

// thresholded stops the nodes that only creep.
func thresholded(f Flow) Flow {
	kept := Flow{f.Clone()}
	for y := range f.Rect.Max.Y {
		above, row, below := f.Row(max(0, y-1)), f.Row(y), f.Row(min(y+1, f.Rect.Max.Y-1))
		for x, v := range row {
			left, right := &row[max(0, x-1)], &row[min(x+1, len(row)-1)]
			around := abs(left.X+right.X+above[x].X+below[x].X) + abs(left.Y+right.Y+above[x].Y+below[x].Y)
			if around < 4*creep && abs(v.X)+abs(v.Y) < 2*creep {
				kept.Set(x, y, Vector{})
			}
		}
	}
	return kept
}

// crossCheck doubts the vectors that the opposite flow does not bring back, and those that leave the frame.
func (s *search) crossCheck(f, opposite *Flow) {
	right, bottom := 2*s.size.X*Pixel, 2*s.size.Y*Pixel
	for y := range f.Rect.Max.Y {
		row := f.Row(y)
		for x, v := range row {
			toX, toY := v.Target(x, y)
			back := opposite.Sample(toX, toY)
			miss := int(abs(v.X+back.X) + abs(v.Y+back.Y) - tolerance - (abs(v.X)+abs(v.Y))/toleranceShare)
			beyond := max(-toX, -toY, toX-max(right, x*step), toY-max(bottom, y*step))
			row[x].Doubt = int32(max(0, min(Lost, max(miss, beyond-creep)*Lost/lostBy)))
		}
	}
}

// isCut reports whether too little of a picture is found again in the other.
func (s *search) isCut(f *Flow) bool {
	telling, found := 0, 0
	for i := range s.patches.Pix {
		p := &s.patches.Pix[i]
		shifted := abs(p.shift) > cutShift
		if contrast := int(p.XX + p.YY); contrast > textured || shifted {
			telling++
			// A match explains most of its patch's contrast.
			if f.Pix[i].Doubt < Lost/4 && !shifted && p.cost < contrast*noise/(4*pixels) {
				found++
			}
		}
	}
	return telling > len(f.Pix)/50 && found*keptShare < telling
}
