package ffmpeg

import (
	"encoding/binary"
	"image"
	"slices"
)

// Painted frames reach ffmpeg as a Matroska stream (RFC 9559), since bare pixels would lose their times.

// head starts an element of a length.
func head(id uint32, length int) []byte {
	name := binary.BigEndian.AppendUint32(nil, id)
	for name[0] == 0 {
		name = name[1:]
	}
	return binary.BigEndian.AppendUint64(name, 1<<56|uint64(length))
}

func element(id uint32, parts ...[]byte) []byte {
	content := slices.Concat(parts...)
	return append(head(id, len(content)), content...)
}

func integer(id uint32, value int) []byte {
	return element(id, binary.BigEndian.AppendUint64(nil, uint64(value)))
}

// streamStart opens a stream of RGBA frames whose times are in microseconds.
func streamStart(size image.Point, rate Rate) []byte {
	const (
		ebml, docType, segment, unknownLength                  = 0x1A45DFA3, 0x4282, 0x18538067, 1<<56 - 1
		info, timestampScale, tracks, trackEntry               = 0x1549A966, 0x2AD7B1, 0x1654AE6B, 0xAE
		trackNumber, trackType, codecID, defaultDuration       = 0xD7, 0x83, 0x86, 0x23E383
		video, pixelWidth, pixelHeight, uncompressedFourCCCode = 0xE0, 0xB0, 0xBA, 0x2EB524
	)
	return slices.Concat(
		element(ebml, element(docType, []byte("matroska"))), head(segment, unknownLength),
		element(info, integer(timestampScale, 1000)),
		element(tracks, element(trackEntry,
			integer(trackNumber, 1), integer(trackType, 1), element(codecID, []byte("V_UNCOMPRESSED")),
			integer(defaultDuration, 1e9*rate.Seconds/rate.Frames),
			element(video, integer(pixelWidth, size.X), integer(pixelHeight, size.Y), element(uncompressedFourCCCode, []byte("RGBA"))))))
}

// frameStart comes before so many bytes of pixels.
func frameStart(time, bytes int) []byte {
	const cluster, timestamp, simpleBlock = 0x1F43B675, 0xE7, 0xA3
	const keyOnTrack1 = "\x81\x00\x00\x80"
	start := slices.Concat(integer(timestamp, time), head(simpleBlock, len(keyOnTrack1)+bytes), []byte(keyOnTrack1))
	return append(head(cluster, len(start)+bytes), start...)
}
