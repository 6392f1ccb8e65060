package container

import (
	"iter"
	"slices"
)

// fullBox is the length of the version and flags that start some boxes.
const fullBox = 4

// maxProperties is the most that a HEIF file can refer to: an index has 15 bits.
const maxProperties = 1 << 15

// boxes walks the ISO base media boxes between two offsets.
func boxes(s *source, from, to int64) iter.Seq[span] {
	return func(yield func(span) bool) {
		for at := from; at >= 0 && at+8 <= min(to, s.size); {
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

// readHEIF reads HEIC and AVIF, which share a container (ISO/IEC 23008-12).
func readHEIF(s *source, f *Facts) error {
	for _, kind := range []string{"meta", "mdat"} {
		if box := findBox(s, 0, s.size, kind); box.length > s.size-box.at {
			return ErrCutShort
		}
	}
	meta := findBox(s, 0, s.size, "meta")
	pitm := findBox(s, meta.at+fullBox, meta.end(), "pitm")
	iprp := findBox(s, meta.at+fullBox, meta.end(), "iprp")
	ipco := findBox(s, iprp.at, iprp.end(), "ipco")
	ipma := findBox(s, iprp.at, iprp.end(), "ipma")
	if pitm.kind == "" || ipma.kind == "" {
		return ErrCutShort
	}
	var properties []span
	for box := range boxes(s, ipco.at, ipco.end()) {
		if properties = append(properties, box); len(properties) == maxProperties {
			break
		}
	}
	f.Orientation = 1
	for _, index := range propertiesOf(s, ipma, s.big(pitm.at+fullBox, idLength(s, pitm))) {
		if index >= 1 && index <= len(properties) {
			readProperty(s, properties[index-1], f)
		}
	}
	return nil
}

// idLength is the length of an item's number, which grows with a box's version.
func idLength(s *source, box span) int64 { return 2 + 2*min(s.big(box.at, 1), 1) }

// propertiesOf lists an item's properties, counted from 1, in the order that they apply.
func propertiesOf(s *source, ipma span, item int64) []int {
	id, width := idLength(s, ipma), 1+s.big(ipma.at+3, 1)&1
	for at := ipma.at + fullBox + 4; at < ipma.end() && s.err == nil; {
		count := s.big(at+id, 1)
		if s.big(at, id) == item {
			indices := make([]int, count)
			for i := range count { // the top bit marks a property as essential
				indices[i] = int(s.big(at+id+1+i*width, width) &^ (1 << (8*width - 1)))
			}
			return indices
		}
		at += id + 1 + count*width
	}
	return nil
}

// What a further quarter turn anticlockwise, or a mirror, makes of each EXIF orientation.
var (
	afterTurn   = [9]int{0, 8, 5, 6, 7, 4, 1, 2, 3}
	afterMirror = [2][9]int{
		{0, 4, 3, 2, 1, 8, 7, 6, 5}, // top to bottom
		{0, 2, 1, 4, 3, 6, 5, 8, 7}, // left to right
	}
)

func readProperty(s *source, box span, f *Facts) {
	switch box.kind {
	case "ispe":
		f.Width, f.Height = int(s.big(box.at+fullBox, 4)), int(s.big(box.at+fullBox+4, 4))
	case "irot":
		for range s.big(box.at, 1) & 3 {
			f.Orientation = afterTurn[f.Orientation]
		}
	case "imir":
		f.Orientation = afterMirror[s.big(box.at, 1)&1][f.Orientation]
	case "colr":
		kind := s.text(box.at, 4)
		if slices.Contains([]string{"prof", "rICC"}, kind) {
			f.Profile = s.attachment(box.at+4, box.length-4)
		} else if kind == "nclx" {
			f.Video = &Video{
				Primaries: int(s.big(box.at+4, 2)),
				Matrix:    int(s.big(box.at+8, 2)),
				FullRange: s.big(box.at+10, 1)>>7 == 1,
			}
		}
	}
}
