package fileheader

import (
	"bytes"
	"image"
)

// Offsets in an "hvcC" box (ISO/IEC 14496-15).
const (
	hvcCChroma = 16
	hvcCArrays = 22
)

// readHEVC finds the sequence parameter set in an "hvcC" box. Without one the Stream has no size.
func readHEVC(box []byte) Stream {
	const typeSPS = 33
	s, at := inMemory(box), int64(hvcCArrays+1)
	for range s.big(hvcCArrays, 1) {
		kind, count := s.big(at, 1)&0x3f, s.big(at+1, 2)
		for at += 3; count > 0 && s.err == nil; at, count = at+2+s.big(at, 2), count-1 {
			if kind == typeSPS {
				return readSPS(&bits{data: bytes.ReplaceAll(s.bytes(at+2, s.big(at, 2)), []byte{0, 0, 3}, []byte{0, 0})})
			}
		}
	}
	return Stream{Video: unstated}
}

// readSPS follows ITU-T H.265, 7.3.2.2.1, as far as the colours in its VUI.
func readSPS(b *bits) Stream {
	b.at += 16 + 4
	subLayers := b.read(3)
	b.at++
	skipProfiles(b, subLayers)
	b.golomb()
	chroma := b.golomb()
	if chroma == Chroma444 {
		b.at++
	}
	stream := Stream{Size: image.Pt(b.golomb(), b.golomb()), Chroma: chroma, Video: unstated}
	if b.flag() { // the conformance window, in chroma samples
		unit := [4]image.Point{{1, 1}, {2, 2}, {2, 1}, {1, 1}}[chroma&3]
		stream.Size.X -= unit.X * (b.golomb() + b.golomb())
		stream.Size.Y -= unit.Y * (b.golomb() + b.golomb())
	}
	stream.Depth = 8 + b.golomb()
	b.golomb()
	orderBits := 4 + b.golomb()
	if !b.flag() {
		subLayers = 0
	}
	b.skipGolombs(3*(subLayers+1) + 6)
	if enabled := b.flag(); enabled && b.flag() {
		skipScalingLists(b)
	}
	if b.at += 2; b.flag() { // PCM
		b.at += 8
		b.skipGolombs(2)
		b.at++
	}
	skipReferenceSets(b)
	if b.flag() { // long-term references
		count := min(b.golomb(), 32)
		b.at += count * (min(orderBits, 16) + 1)
	}
	if b.at += 2; b.flag() {
		stream.Video = readVUI(b)
	}
	if b.ended() {
		return Stream{Video: unstated}
	}
	return stream
}

// readVUI follows E.2.1.
func readVUI(b *bits) Video {
	const statedAspect = 255
	video := unstated
	if b.flag() && b.read(8) == statedAspect {
		b.at += 32
	}
	b.skipIf(1)
	if b.flag() {
		b.at += 3
		if video.FullRange = b.flag(); b.flag() {
			b.codePoints(&video)
		}
	}
	return video
}

// skipProfiles follows 7.3.3.
func skipProfiles(b *bits, subLayers int) {
	const profile, level = 88, 8
	b.at += profile + level
	if subLayers == 0 {
		return
	}
	length := 2 * (8 - subLayers)
	for range subLayers {
		length += profile*b.read(1) + level*b.read(1)
	}
	b.at += length
}

// skipScalingLists follows 7.3.4.
func skipScalingLists(b *bits) {
	for size, matrices := range [4]int{6, 6, 6, 2} {
		for range matrices {
			if b.flag() {
				b.skipGolombs([4]int{16, 64, 65, 65}[size])
			} else {
				b.golomb()
			}
		}
	}
}

// skipReferenceSets follows 7.3.7. A still picture has none, unless a video encoder wrote it.
func skipReferenceSets(b *bits) {
	const maxSets, maxPictures = 64, 32
	pictures := 0
	for set := range min(b.golomb(), maxSets) {
		if set > 0 && b.flag() { // predicted from the last set
			b.at++
			b.golomb()
			candidates := pictures + 1
			for pictures = 0; candidates > 0; candidates-- {
				if used := b.flag(); used || b.flag() {
					pictures++
				}
			}
			continue
		}
		pictures = min(b.golomb()+b.golomb(), maxPictures)
		for range pictures {
			b.golomb()
			b.at++
		}
	}
}
