package fileheader

import "iter"

// fullBox is the length of the version and flags that start some boxes.
const fullBox = 4

// boxes walks the ISO base media boxes between two offsets.
func boxes(s *source, from, to int64) iter.Seq[span] {
	return func(yield func(span) bool) {
		for at := from; at >= 0 && at <= min(to, s.size)-8; {
			box := span{s.text(at+4, 4), at + 8, s.big(at, 4) - 8}
			switch s.big(at, 4) {
			case 0: // runs to the end
				box.length = to - box.at
			case 1: // has a 64-bit length
				box.at, box.length = at+16, s.big(at+8, 8)-16
			}
			if s.err != nil || box.length < 0 || !yield(box) {
				return
			}
			at = box.end()
		}
	}
}

func findBox(s *source, from, to int64, kind string) span {
	for box := range boxes(s, from, to) {
		if box.kind == kind {
			return box
		}
	}
	return span{}
}

// wideFrom is the length of an item's number or count, which doubles at some version of its box.
func wideFrom(s *source, box span, version int64) int64 {
	if s.big(box.at, 1) >= version {
		return 4
	}
	return 2
}
