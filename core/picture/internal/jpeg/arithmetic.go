package jpeg

import "io"

// A bin is the state of one adaptive decision: its row of the estimates, and its more probable outcome.
type bin struct{ state, likely uint8 }

// arithmetic reads blocks as in F.2.4 and G.2, with the QM decoder of D.2.
type arithmetic struct {
	*scan
	data []byte
	// closed says that a marker follows. Only then may the encoder have dropped zeros at the end.
	closed bool
	// The decoder's registers, and how many bytes it has taken.
	code, interval, spare, taken int

	dcBins [4][49]bin
	acBins [4][245]bin
	// bounds are each member's conditioning: L, U and Kx of F.1.4.4.
	bounds   [4]struct{ low, high, split int }
	previous [4]int16
	// contexts has where each member's next DC difference starts in its bins.
	contexts [4]int
	broken   bool
}

func (d *decoder) newArithmetic(s *scan, data []byte, closed bool) coder {
	a := &arithmetic{scan: s, data: data, closed: closed, interval: 0x10000}
	a.code = a.next()<<8 | a.next()
	for i, m := range s.members {
		b := &a.bounds[i]
		b.high, b.split = 1, 5
		if stated := d.bounds[0][m.dc]; stated != nil {
			b.low, b.high = int(*stated&15), int(*stated>>4)
		}
		if stated := d.bounds[1][m.ac]; stated != nil {
			b.split = int(*stated)
		}
	}
	return a
}

func (a *arithmetic) fault() error {
	const readAhead = 4
	if !a.closed && a.taken > len(a.data)+readAhead {
		return io.ErrUnexpectedEOF
	}
	if a.broken {
		return errData
	}
	return nil
}

func (a *arithmetic) next() int {
	if a.taken++; a.taken > len(a.data) {
		return 0
	}
	return int(a.data[a.taken-1])
}

// decide decodes one decision. The code has spare more bits than the interval.
func (a *arithmetic) decide(b *bin) bool {
	e, outcome := estimates[b.state], b.likely
	a.interval -= e.probability
	unlikely := a.interval < e.probability // The halves change places when the likely one is the smaller.
	if a.code >= a.interval<<a.spare {
		a.code -= a.interval << a.spare
		a.interval, unlikely = e.probability, !unlikely
	} else if a.interval >= 0x8000 {
		return outcome == 1
	}
	if b.state = e.afterLikely; unlikely {
		b.state, b.likely, outcome = e.afterUnlikely, b.likely^e.swaps, outcome^1
	}
	for ; a.interval < 0x8000; a.interval, a.spare = a.interval<<1, a.spare-1 {
		if a.spare == 0 {
			a.code, a.spare = a.code<<8|a.next(), 8
		}
	}
	return outcome == 1
}

// toss decodes a decision whose outcomes are equally likely.
func (a *arithmetic) toss() bool { return a.decide(&bin{}) }

// magnitude decodes the rest of a value less one, of which top is the highest bit so far: how many more
// bits it has, and then those below the highest (figures F.23 and F.24).
func (a *arithmetic) magnitude(top int, bins []bin) (value, highest int) {
	const toBits = 14
	for ; a.decide(&bins[0]); bins = bins[1:] {
		if top <<= 1; top == 0x8000 {
			a.broken = true
			return 0, 0
		}
	}
	value = top
	for bit := top >> 1; bit > 0; bit >>= 1 {
		if a.decide(&bins[toBits]) {
			value |= bit
		}
	}
	return value, top
}

func (a *arithmetic) decode(i int, b *block) {
	switch {
	case a.first > 0:
	case !a.refines:
		a.previous[i] += a.difference(i)
		b[0] = a.previous[i] << a.shift
	case a.toss():
		b[0] |= 1 << a.shift
	}
	if a.last > 0 {
		a.decodeBand(i, b)
	}
}

// difference follows figure F.19, with the bins of table F.4.
func (a *arithmetic) difference(i int) int16 {
	const magnitudes = 20
	all := a.dcBins[a.members[i].dc][:]
	bins := all[a.contexts[i]:]
	if a.contexts[i] = 0; !a.decide(&bins[0]) {
		return 0
	}
	negative, value, top := 0, 0, 0
	if a.decide(&bins[1]) {
		negative = 1
	}
	if a.decide(&bins[2+negative]) {
		value, top = a.magnitude(1, all[magnitudes:])
	}
	if top > 1<<a.bounds[i].high>>1 {
		a.contexts[i] = 12 + 4*negative
	} else if top >= 1<<a.bounds[i].low>>1 {
		a.contexts[i] = 4 + 4*negative
	}
	return int16((value + 1) * (1 - 2*negative))
}

// decodeBand follows figures F.20 and G.10, with the bins of tables F.5 and G.2.
func (a *arithmetic) decodeBand(i int, b *block) {
	all, step := a.acBins[a.members[i].ac][:], int16(1)<<a.shift
	known := 0 // the last coefficient that an earlier scan found
	for k := a.first; a.refines && k <= a.last; k++ {
		if b[k] != 0 {
			known = k
		}
	}
	for k := max(a.first, 1); k <= a.last; k++ {
		if k > known && a.decide(&all[3*k-3]) {
			return
		}
		for (!a.refines || b[k] == 0) && !a.decide(&all[3*k-2]) {
			if k++; k > a.last {
				a.broken = true
				return
			}
		}
		if a.refines && b[k] != 0 {
			if a.decide(&all[3*k-1]) {
				b[k] += step * (b[k]>>15 | 1)
			}
			continue
		}
		if b[k] = step; a.toss() {
			b[k] = -step
		}
		if !a.refines {
			b[k] *= int16(1 + a.excess(all, k, a.bounds[i].split))
		}
	}
}

// excess decodes an AC coefficient's magnitude less one.
func (a *arithmetic) excess(all []bin, k, split int) int {
	const lowMagnitudes, highMagnitudes = 189, 217
	for value := range 2 {
		if !a.decide(&all[3*k-1]) {
			return value
		}
	}
	bins := all[lowMagnitudes:]
	if k > split {
		bins = all[highMagnitudes:]
	}
	value, _ := a.magnitude(2, bins)
	return value
}
