package container

import "encoding/binary"

// The TIFF tags that matter here.
const (
	tagWidth       = 256
	tagHeight      = 257
	tagOrientation = 274
	tagSubImages   = 330
	tagMaker       = 271
	tagProfile     = 34675
	tagDNGVersion  = 50706
)

// A tag's value is the number itself, or the offset of count bytes.
type tag struct{ count, value int64 }

// firstDirectory reads the tags of a TIFF file's first picture. EXIF data is such a file.
func firstDirectory(s *source) map[int64]tag {
	const (
		entryLength = 12
		typeShort   = 3
	)
	var order binary.ByteOrder = binary.LittleEndian
	if s.has(0, "MM") {
		order = binary.BigEndian
	}
	tags := map[int64]tag{}
	start := s.number(order, 4, 4)
	for i := range s.number(order, start, 2) {
		at, width := start+2+i*entryLength, int64(4)
		if s.number(order, at+2, 2) == typeShort {
			width = 2
		}
		tags[s.number(order, at, 2)] = tag{s.number(order, at+4, 4), s.number(order, at+8, width)}
	}
	return tags
}

func orientationOf(tags map[int64]tag) int {
	if o := tags[tagOrientation].value; o <= 8 {
		return int(o)
	}
	return 0
}

// exifOrientation reads the orientation from EXIF data. Broken EXIF data gives none, and is no fault.
func exifOrientation(s *source, at, length int64) int {
	if s.has(at, exifLabel) {
		at, length = at+int64(len(exifLabel)), length-int64(len(exifLabel))
	}
	return orientationOf(firstDirectory(s.part(at, length)))
}

func readTIFF(s *source, f *Facts) error {
	tags := firstDirectory(s)
	// A raw file is a TIFF whose first picture is a thumbnail, which would pass for the photo.
	hidesSensorData := tags[tagMaker].count > 0 && tags[tagSubImages].count > 0
	if hidesSensorData || tags[tagDNGVersion].count > 0 || s.has(8, "CR\x02") {
		return errRaw
	}
	f.Width, f.Height = int(tags[tagWidth].value), int(tags[tagHeight].value)
	f.Orientation = orientationOf(tags)
	f.Profile = s.attachment(tags[tagProfile].value, tags[tagProfile].count)
	return nil
}
