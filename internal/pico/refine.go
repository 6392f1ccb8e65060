package pico

const (
	// rounds of mean shift bring a window of the scan to the middle of its face.
	rounds = 4
	// samples is how many windows a round tries. More steadies the score, and takes longer for each face.
	samples = 20
	// fine is how many steps an estimate has to one of a window. With whole ones the mean shift would stall.
	fine = 64
)

// An estimate is a window in fine steps.
type estimate window

func (w window) finer() estimate {
	return estimate{w.x * fine, w.y * fine, w.side * fine, w.tilt * fine}
}

// sample returns the i-th of a sequence of windows that spread evenly around an estimate, as far as a
// face's score stays high: a 25th of its side each way, a sixth of its size and a step of tilt.
func (e estimate) sample(i int) window {
	// Each coordinate steps through its range by another share, here in 1024ths.
	spread := func(centre, step, reach int) int { return (centre + (i*step%1024-512)*reach/512 + fine/2) / fine }
	return window{spread(e.x, 877, e.side/25), spread(e.y, 751, e.side/25), spread(e.side, 644, e.side/6), spread(e.tilt, 552, fine)}
}

func (o octave) holds(w window) bool {
	return w.x >= 0 && w.y >= 0 && w.x < o.width && w.y < o.height &&
		w.side >= leastSide && w.side <= mostSide && w.tilt >= 0 && w.tilt < len(tilts)
}

// refine moves an estimate to the middle of its face. It returns the mean margin of the windows there or
// of their mirror images, whichever is less: a face passes in most of both, and a chance likeness in few.
func (c Cascade) refine(o octave, e estimate) (_ estimate, margin float64) {
	for round := range rounds {
		if e, margin = c.shift(o, e, round, 1); margin == 0 {
			return e, 0
		}
	}
	_, mirrored := c.shift(o, e, rounds, -1)
	margin = min(margin, mirrored)
	// The size settles more slowly than the place, and is worth the time only for a face.
	for round := rounds; round < 2*rounds && margin >= leastMargin; round++ {
		e, _ = c.shift(o, e, round, 1)
	}
	return e, margin
}

// shift returns the mean of the windows around an estimate that pass the cascade, and the mean margin of all.
func (c Cascade) shift(o octave, e estimate, round, mirror int) (_ estimate, margin float64) {
	var (
		sum     window
		weights int
		margins float32
	)
	for i := range samples {
		if w := e.sample(round*samples + i); o.holds(w) {
			m := c.classify(o.pix, o.index(w.x, w.y), o.frame(w, mirror))
			weight := int(m * m) // The square makes for longer steps.
			sum = window{sum.x + weight*w.x, sum.y + weight*w.y, sum.side + weight*w.side, sum.tilt + weight*w.tilt}
			weights, margins = weights+weight, margins+m
		}
	}
	if weights == 0 {
		return e, 0
	}
	e = sum.finer()
	return estimate{e.x / weights, e.y / weights, e.side / weights, e.tilt / weights}, float64(margins) / samples
}
