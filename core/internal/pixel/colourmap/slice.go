package colourmap

// A slice has a value for each whole level along one direction, from -sliceReach on.
type slice [2 * sliceReach]float64

const sliceReach = 512

func sliceIndex(position float64) int { return max(0, min(2*sliceReach-1, int(position+sliceReach))) }

func (s *slice) apply(colours []Colour, d *Colour) {
	for i := range colours {
		t := &colours[i]
		shift := s[sliceIndex(t.along(d))]
		t[0], t[1], t[2] = t[0]+float64(shift*d[0]), t[1]+float64(shift*d[1]), t[2]+float64(shift*d[2])
	}
}

// matchSlice returns how far colours must move along a direction for their quantiles to meet, as
// nearly as a slope allows.
func matchSlice(from, to []Colour, d *Colour, slope, tail float64) *slice {
	have, want := quantilesAlong(from, d, tail), quantilesAlong(to, d, tail)
	for q := quantiles/2 + 1; q < quantiles; q++ {
		want[q] = min(want[q], want[q-1]+float64(slope*(have[q]-have[q-1])))
		p := quantiles - 1 - q
		want[p] = max(want[p], want[p+1]-float64(slope*(have[p+1]-have[p])))
	}
	var shift slice
	q := 0
	for i := range shift {
		position := float64(i-sliceReach) + 0.5
		for q < quantiles-2 && position > have[q+1] {
			q++
		}
		t := max(0, min(1, (position-have[q])/max(1e-6, have[q+1]-have[q])))
		shift[i] = float64((1-t)*(want[q]-have[q])) + float64(t*(want[q+1]-have[q+1]))
	}
	return &shift
}

func quantilesAlong(colours []Colour, d *Colour, tail float64) (positions [quantiles]float64) {
	var count slice
	for i := range colours {
		count[sliceIndex(colours[i].along(d))]++
	}
	bin, below := 0, 0.0
	for q := range positions {
		rank := float64((tail + float64(float64(q)*((1-tail-tail)/(quantiles-1)))) * float64(len(colours)))
		for below+count[bin] < rank {
			below += count[bin]
			bin++
		}
		positions[q] = float64(bin-sliceReach) + (rank-below)/count[bin]
	}
	return positions
}
