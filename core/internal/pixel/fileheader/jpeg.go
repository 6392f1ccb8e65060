package fileheader

import "bytes"

// The JPEG markers that matter here (ITU-T T.81, table B.1).
const (
	markerScan    = 0xda
	markerExif    = 0xe1
	markerProfile = 0xe2
	markerLS      = 0xf7
)

const (
	exifLabel    = "Exif\x00\x00"
	profileLabel = "ICC_PROFILE\x00"
)

func isFrame(marker int64) bool {
	return marker&0xf0 == 0xc0 && marker != 0xc4 && marker != 0xc8 && marker != 0xcc
}

// checkFrame names the processes that hardly any program writes or reads.
func checkFrame(marker, height int64) error {
	switch {
	case marker&3 == 3:
		return Unsupported("a lossless JPEG")
	case marker&4 != 0:
		return Unsupported("a hierarchical JPEG")
	case height == 0:
		return Unsupported("a JPEG that gives its height only at its end")
	}
	return nil
}

// standsAlone reports whether a marker has no length and no body.
func standsAlone(marker int64) bool { return marker <= 0x01 || marker >= 0xd0 && marker <= 0xd9 }

func readJPEG(s *source, f *Facts) error {
	var profile [256][]byte // a profile comes in numbered parts, in any order
	for at := int64(2); s.err == nil; {
		marker := s.big(at+1, 1)
		if s.big(at, 1) != 0xff || marker == 0xff || standsAlone(marker) {
			at++ // padding between segments, which decoders forgive
			continue
		}
		body, length := at+4, s.big(at+2, 2)-2
		switch {
		case marker == markerScan:
			f.Profile = bytes.Join(profile[:], nil)
			f.whole = func() bool { return hasEndMarker(s, body) }
			return nil
		case isFrame(marker):
			if err := checkFrame(marker, s.big(body+1, 2)); err != nil {
				return err
			}
			f.Height, f.Width = int(s.big(body+1, 2)), int(s.big(body+3, 2))
		case marker == markerLS:
			return Unsupported("a JPEG-LS picture")
		case marker == markerExif && s.has(body, exifLabel) && f.Orientation == 0:
			f.Orientation = exifOrientation(s, body, length)
		case marker == markerProfile && s.has(body, profileLabel) && length > 14:
			profile[s.big(body+12, 1)] = s.bytes(body+14, length-14)
		}
		at = body + length
	}
	return s.err
}

// hasEndMarker looks for the end of the picture, which need not be the end of
// the file: phones append videos and depth maps. Coded data never holds the marker.
func hasEndMarker(s *source, from int64) bool {
	for at := from; at < s.size; at += windowLength - 1 {
		if bytes.Contains(s.bytes(at, min(windowLength, s.size-at)), []byte{0xff, 0xd9}) {
			return true
		}
	}
	return false
}
