package clip

import "impasto/core/internal/pixel/raster"

// A shot's colours are fitted anew once a channel's mean has moved by farShift levels, or its contrast has changed
// farRatio-fold from more than faintContrast levels. Colours fitted in a fade-in, or in another room, would suit nothing.
const farShift, farRatio, faintContrast = 48, 2, 6

// settledShift takes farShift's place until such a change has come to rest.
const settledShift = 6

// A lighting has each channel's mean, and the mean distance from that.
type lighting [3]struct{ mean, contrast int }

func lightingOf(f *frame) (l lighting) {
	pixels := raster.AllWords(f.colours)
	for c := range l {
		for _, pixel := range pixels {
			l[c].mean += int(pixel >> (8 * c) & 255)
		}
		l[c].mean /= len(pixels)
		for _, pixel := range pixels {
			d := int(pixel>>(8*c)&255) - l[c].mean
			l[c].contrast += max(d, -d)
		}
		l[c].contrast = max(faintContrast, l[c].contrast/len(pixels))
	}
	return l
}

func (l lighting) isFarFrom(other lighting, shift int) bool {
	for c, a := range l {
		if b := other[c]; max(a.mean-b.mean, b.mean-a.mean) > shift || max(a.contrast, b.contrast) > farRatio*min(a.contrast, b.contrast) {
			return true
		}
	}
	return false
}

// A meter watches the lighting of a shot's anchors.
type meter struct {
	// fitted is the lighting that the colours were fitted in, and changing says that it had just changed then.
	fitted   lighting
	changing bool
}

// hasChanged reports whether the colours must be fitted to a frame.
func (m *meter) hasChanged(f *frame) bool {
	now, shift := lightingOf(f), farShift
	if m.changing {
		shift = settledShift
	}
	if m.changing = now.isFarFrom(m.fitted, shift); m.changing {
		m.fitted = now
	}
	return m.changing
}
