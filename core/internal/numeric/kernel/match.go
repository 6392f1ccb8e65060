package kernel

import "image"

// A Scan is a run of patches along a row, each with a match: the byte offset of a patch of Source.
type Scan struct {
	// Patches starts at the leftmost patch's top left pixel.
	Patches, Source Rows
	Patch           image.Point
	// Allowed says, for each pixel of Source up to the last that may be a match, whether it may.
	Allowed []bool
	// The run's matches are Matches[First:First+Length]. Backward starts it at the right.
	Matches       []int32
	First, Length int
	Backward      bool
	// Beside and Beyond lead from a match to those scanned before it, in its row and in the row
	// before. Zero stands for a neighbour that is not there.
	Beside, Beyond int
	// Jumps holds Tries byte offsets for each patch. One that leads past the last match comes in
	// again at the first, so none need be negative.
	Jumps []int32
	Tries int
}

type matchArgs struct {
	patches, source Rows
	allowed         []bool
	matches, jumps  []int32
	// start is the first patch's offset in patches, and step leads to the next, as to the next match.
	start, step    int
	beside, beyond int // in bytes
	down           int // from the match of a patch beyond to the one that continues it
	length, tries  int
	span, last     int
	rows, vectors  int
	sum            int
	mask           [vectorBytes]byte // selects the bytes of a row's last vector that count
}

// Match runs PatchMatch along a scan. Each patch keeps the nearest of its own match, the two that
// continue its neighbours', and jumps from the best of those. Match returns the sum of the squared
// differences that are left. The limits of [Distances] hold.
func Match(s *Scan) (sum int) {
	span, read := 4*len(s.Allowed), image.Pt((s.Patch.X+3)&^3, s.Patch.Y)
	if !vectors || min(s.Length, s.Tries, span, s.Patch.X, s.Patch.Y) <= 0 ||
		!s.Patches.holds(4*(s.Length-1), read) || !s.Source.holds(span-4, read) {
		return matchPortable(s)
	}
	_ = s.Matches[s.First+min(0, s.Beside, s.Beyond)]
	_ = s.Matches[s.First+s.Length-1+max(0, s.Beside, s.Beyond)]
	_ = s.Jumps[s.Length*s.Tries-1]
	start, step := s.order()
	args := matchArgs{
		patches: s.Patches, source: s.Source, allowed: s.Allowed, matches: s.Matches[s.First:], jumps: s.Jumps,
		start: 4 * start, step: 4 * step, beside: 4 * s.Beside, beyond: 4 * s.Beyond, down: step * s.Source.Stride,
		length: s.Length, tries: s.Tries, span: span, last: span - 4, rows: read.Y, vectors: read.X / vectorPixels,
	}
	copy(args.mask[:vectorBytes-4*(read.X-s.Patch.X)], allOnes)
	if s.Patch == image.Pt(3, 3) {
		match3(&args)
	} else {
		matchAny(&args)
	}
	return args.sum
}

const allOnes = "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF"

func (s *Scan) order() (start, step int) {
	if s.Backward {
		return s.Length - 1, -1
	}
	return 0, 1
}

func matchPortable(s *Scan) (sum int) {
	span := uint(4 * len(s.Allowed))
	x, step := s.order()
	for i := range s.Length {
		at, least := s.First+x, int32(1<<31-1)
		try := func(match uint) {
			var distance [1]int32
			match = min(match, span-4)
			distancesPortable(distance[:], s.Patches, s.Source, []Pair{{int32(4 * x), int32(match)}}, s.Patch)
			if distance[0] < least && s.Allowed[match/4] {
				least, s.Matches[at] = distance[0], int32(match)
			}
		}
		try(uint(s.Matches[at]))
		try(uint(int(s.Matches[at+s.Beside]) + 4*step))
		try(uint(int(s.Matches[at+s.Beyond]) + step*s.Source.Stride))
		from := uint(s.Matches[at])
		for _, jump := range s.Jumps[i*s.Tries:][:s.Tries] {
			try(min(from+uint(jump), from+uint(jump)-span))
		}
		sum, x = sum+int(least), x+step
	}
	return sum
}
