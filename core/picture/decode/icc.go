package decode

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// claimsFit reports whether an ICC profile holds all that its lengths and counts claim. The library that
// reads it sets memory aside before it checks: gigabytes, for a profile of a few hundred bytes.
func claimsFit(profile []byte) bool {
	const table, entry, mostTags = 132, 12, 100
	if len(profile) < table {
		return false
	}
	tags := word(profile, table-4)
	if tags > mostTags || table+entry*tags > len(profile) {
		return false
	}
	for tag := range slices.Chunk(profile[table:][:entry*tags], entry) {
		if start, length := word(tag, 4), word(tag, 8); start+length > len(profile) || !tagFits(profile[start:][:length]) {
			return false
		}
	}
	return true
}

// word is zero past the end.
func word(data []byte, at int) int {
	if at+4 > len(data) {
		return 0
	}
	return int(binary.BigEndian.Uint32(data[at:]))
}

// tagFits follows ICC.1:2022, section 10.
func tagFits(tag []byte) bool {
	const count, gridOffset, gridPrecision, mostChannels = 8, 24, 16, 4
	inputs, outputs := word(tag, count)>>24, word(tag, count)>>16&0xff
	switch string(tag[:min(4, len(tag))]) {
	case "curv", "mluc":
		return word(tag, count) <= len(tag)
	case "mft1", "mft2":
		return max(inputs, outputs) <= mostChannels
	case "mAB ", "mBA ":
		grid := word(tag, gridOffset)
		if max(inputs, outputs) > mostChannels || grid != 0 && word(tag, grid+gridPrecision)>>24 == 0 {
			return false
		}
		for rest, found := tag, true; found; { // Its curves lie within it.
			if _, rest, found = bytes.Cut(rest, []byte("curv\x00\x00\x00\x00")); word(rest, 0) > len(tag) {
				return false
			}
		}
	}
	return true
}
