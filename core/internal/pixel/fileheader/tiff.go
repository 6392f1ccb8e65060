package fileheader

import "encoding/binary"

// The TIFF tags that matter here.
const (
	tagWidth       = 256
	tagHeight      = 257
	tagMaker       = 271
	tagOrientation = 274
	tagSubImages   = 330
	tagProfile     = 34675
	tagDNGVersion  = 50706
)

// A Directory has the tags of the first picture in a TIFF or BigTIFF file. EXIF data is such a file.
type Directory struct {
	Order binary.ByteOrder
	file  *source
	tags  map[int]tag
}

// A tag is count numbers of a width, at an offset.
type tag struct{ at, count, width int64 }

// typeWidths is the length of each TIFF type in bytes.
var typeWidths = [...]int64{1: 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 16: 8, 8, 8}

// ReadDirectory reads a file that [Read] has called TIFF.
func ReadDirectory(file []byte) Directory { return firstDirectory(inMemory(file)) }

func firstDirectory(s *source) Directory {
	const bigTIFF, typeRational, maxTags = 43, 5, 1 << 16
	d := Directory{binary.LittleEndian, s, map[int]tag{}}
	if s.has(0, "MM") {
		d.Order = binary.BigEndian
	}
	word, counter := int64(4), int64(2)
	if s.number(d.Order, 2, 2) == bigTIFF {
		word, counter = 8, 8
	}
	start := s.number(d.Order, word, word)
	for i := range min(s.number(d.Order, start, counter), maxTags) {
		at := start + counter + i*(4+2*word)
		kind, count := s.number(d.Order, at+2, 2), s.number(d.Order, at+4, word)
		if kind >= int64(len(typeWidths)) || typeWidths[kind] == 0 || count <= 0 || count > s.size {
			continue
		}
		t := tag{at + 4 + word, count, typeWidths[kind]}
		if t.count*t.width > word {
			t.at = s.number(d.Order, t.at, word)
		}
		if kind == typeRational {
			t.count, t.width = 2*t.count, 4
		}
		d.tags[int(s.number(d.Order, at, 2))] = t
	}
	return d
}

// Count returns how many numbers a tag has. A fraction counts as two.
func (d Directory) Count(name int) int { return int(d.tags[name].count) }

// Number returns a tag's i-th number, or the fallback if it has none.
func (d Directory) Number(name, i, fallback int) int {
	t := d.tags[name]
	if int64(i) >= t.count {
		return fallback
	}
	return int(d.file.number(d.Order, t.at+int64(i)*t.width, t.width))
}

// Bytes returns a tag's content.
func (d Directory) Bytes(name int) []byte {
	t := d.tags[name]
	return d.file.attachment(t.at, t.count*t.width)
}

// Err reports whether anything that was asked for lies past the file's end.
func (d Directory) Err() error { return d.file.err }

func (d Directory) orientation() int {
	if o := d.Number(tagOrientation, 0, 0); o >= 1 && o <= 8 {
		return o
	}
	return 0
}

// exifOrientation reads the orientation from EXIF data. Broken EXIF data gives none, and is no fault.
func exifOrientation(s *source, at, length int64) int {
	if s.has(at, exifLabel) {
		at, length = at+int64(len(exifLabel)), length-int64(len(exifLabel))
	}
	exif := firstDirectory(s.part(at, length))
	exif.file.err = nil // The tags before a break still count.
	return exif.orientation()
}

func readTIFF(s *source, f *Facts) error {
	d := firstDirectory(s)
	// A raw file is a TIFF whose first picture is a thumbnail, which would pass for the photo.
	hidesSensorData := d.Count(tagMaker) > 0 && d.Count(tagSubImages) > 0
	if hidesSensorData || d.Count(tagDNGVersion) > 0 || s.has(8, "CR\x02") {
		return errRaw
	}
	f.Width, f.Height = d.Number(tagWidth, 0, 0), d.Number(tagHeight, 0, 0)
	f.Orientation, f.Profile, f.BrowsersDiffer = d.orientation(), d.Bytes(tagProfile), true
	return nil
}
