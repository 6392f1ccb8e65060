package kernel

import "image"

// A Pair is the byte offsets of two patches' top left pixels.
type Pair struct{ A, B int32 }

type distanceArgs struct {
	out     []int32
	a, b    Rows
	pairs   []Pair
	rows    int
	vectors int               // in a row
	last    [vectorBytes]byte // selects the bytes of a row's last vector that count
}

// Distances sets out[i] to the sum of squared differences, over all four channels, between the
// patches of pairs[i] in a and in b. A patch has at most 8192 pixels.
//
// Vectors read up to three pixels past a patch's width; without that room after the last row the
// whole call is slow.
func Distances(out []int32, a, b Rows, pairs []Pair, patch image.Point) {
	args := distanceArgs{out: out[:len(pairs)], a: a, b: b, pairs: pairs, rows: patch.Y, vectors: (patch.X + 3) / 4}
	read := image.Pt(args.vectors*vectorPixels, patch.Y)
	if !vectors || len(pairs) == 0 || patch.X <= 0 || patch.Y <= 0 || !reach(a, b, pairs, read) {
		distancesPortable(out, a, b, pairs, patch)
		return
	}
	switch patch {
	case image.Pt(4, 4):
		distances4(&args)
	case image.Pt(8, 8):
		distances8(&args)
	default:
		for i := range vectorBytes - 4*(read.X-patch.X) {
			args.last[i] = 0xFF
		}
		distancesAny(&args)
	}
}

type highestArgs struct {
	pairs   []Pair
	vectors int
	highest [4]uint32
}

// reach reports whether blocks of a size at every pair's offsets lie within a and b.
func reach(a, b Rows, pairs []Pair, size image.Point) bool {
	last := pairs[len(pairs)-1]
	args := highestArgs{pairs, len(pairs) / 2, [4]uint32{uint32(last.A), uint32(last.B)}}
	if args.vectors > 0 {
		highest(&args)
	}
	h := args.highest // A negative offset reads as a huge one.
	return a.holds(int(max(h[0], h[2])), size) && b.holds(int(max(h[1], h[3])), size)
}

func distancesPortable(out []int32, a, b Rows, pairs []Pair, patch image.Point) {
	for i, pair := range pairs {
		var sum int32
		for y := range patch.Y {
			rowA := a.Pix[int(pair.A)+y*a.Stride:][:4*patch.X]
			rowB := b.Pix[int(pair.B)+y*b.Stride:][:4*patch.X]
			for k := range rowA {
				d := int32(rowA[k]) - int32(rowB[k])
				sum += d * d
			}
		}
		out[i] = sum
	}
}
