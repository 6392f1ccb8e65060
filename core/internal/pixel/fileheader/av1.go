package fileheader

import "encoding/binary"

// readAV1 finds the colours in the sequence header among a stream's first units (AV1 specification, 5.3).
func readAV1(data []byte) Video {
	const sequenceHeader = 1
	for len(data) > 2 {
		kind, header := data[0]>>3&15, 1+int(data[0]>>2&1)
		length, n := binary.Uvarint(data[header:])
		if n <= 0 || length > uint64(len(data)-header-n) {
			break
		}
		if data = data[header+n:]; kind == sequenceHeader {
			return readSequenceHeader(&bits{data: data[:length]})
		}
		data = data[length:]
	}
	return unstated
}

// readSequenceHeader follows 5.5.1 and 5.5.2. It leaves the range to the decoder.
func readSequenceHeader(b *bits) Video {
	profile := b.read(3)
	b.at++
	reduced := b.flag()
	if reduced {
		b.at += 5
	} else {
		skipOperatingPoints(b)
	}
	largestFrame := b.read(4) + b.read(4) + 2
	b.at += largestFrame
	if !reduced {
		b.skipIf(7)
	}
	b.at += 3
	if !reduced {
		skipInterTools(b)
	}
	b.at += 3
	if deep := b.flag(); deep && profile == 2 {
		b.at++
	}
	if profile != 1 {
		b.at++
	}
	video := unstated
	if b.flag() {
		b.codePoints(&video)
	}
	return video
}

func skipOperatingPoints(b *bits) {
	delayBits := 0
	if b.flag() { // timing
		if b.at += 64; b.flag() {
			b.golomb()
		}
		if b.flag() {
			delayBits = b.read(5) + 1
			b.at += 42
		}
	}
	displayDelay := b.flag()
	for range b.read(5) + 1 {
		if b.at += 12; b.read(5) > 7 {
			b.at++
		}
		if delayBits > 0 {
			b.skipIf(2*delayBits + 1)
		}
		if displayDelay {
			b.skipIf(4)
		}
	}
}

func skipInterTools(b *bits) {
	b.at += 4
	orderHints := b.flag()
	if orderHints {
		b.at += 2
	}
	if chosen := b.flag(); chosen || b.flag() { // screen content tools
		if !b.flag() {
			b.at++
		}
	}
	if orderHints {
		b.at += 3
	}
}
