package decode

import (
	"bytes"
	"compress/zlib"
	"image"
	"image/color"
	"io"
	"math"

	"github.com/kovidgoyal/imaging/prism/meta/icc"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/canvas"
)

// A space turns a device's values, each from 0 to 1, into linear sRGB. The
// result is not clipped, so that it can be interpolated.
type space struct {
	channels int
	linear   func(device [4]float64) [3]float64
}

// tableFor returns nil for samples that are sRGB already. As in a browser, a profile that is broken or
// doesn't suit the samples counts as none.
func tableFor(model color.Model, facts *fileheader.Facts) *table {
	defer func() { _ = recover() }() // The library trusts a profile's offsets.
	s, ok := profileSpace(facts)
	if !ok {
		s, ok = videoSpace(facts.Video)
	}
	if !ok || (model == color.CMYKModel) != (s.channels == 4) || s.channels == 1 && model == color.YCbCrModel || s.isSRGB() {
		return nil
	}
	return newTable(s)
}

// rowsInSRGB reads a decoder's image through its colour space.
func rowsInSRGB(stored image.Image, facts *fileheader.Facts) rows {
	if facts.Video.HDR() {
		return toneMapped(stored, facts.Video)
	}
	plain, model := rowsOf(stored, facts.Video), stored.ColorModel()
	inks, isCMYK := stored.(*image.CMYK)
	table := tableFor(model, facts)
	switch {
	case table == nil:
		return plain
	case isCMYK:
		return shared(func(dst []uint8, y int) {
			for x := range len(dst) / 4 {
				table.convert(dst[4*x:], widen(inks.Pix[y*inks.Stride+4*x:]))
				dst[4*x+3] = 0xff
			}
		})
	case model == color.NRGBA64Model || model == color.RGBA64Model || model == color.Gray16Model:
		// A wide space cut to 8 bits first would show bands.
		return shared(func(dst []uint8, y int) {
			for x := range len(dst) / 4 {
				c := deepAt(stored, x, y)
				table.convert(dst[4*x:], [4]uint16{c.R, c.G, c.B})
				dst[4*x+3] = canvas.Narrow(c.A)
			}
		})
	}
	return func() rowReader {
		read := plain()
		return func(dst []uint8, y int) {
			read(dst, y)
			for i := 0; i < len(dst); i += 4 {
				table.convert(dst[i:], widen(dst[i:]))
			}
		}
	}
}

func widen(p []uint8) [4]uint16 {
	return [4]uint16{257 * uint16(p[0]), 257 * uint16(p[1]), 257 * uint16(p[2]), 257 * uint16(p[3])}
}

func profileSpace(facts *fileheader.Facts) (s space, ok bool) {
	const maxUnpacked = 16 << 20
	if len(facts.Profile) == 0 {
		return s, false
	}
	data := facts.Profile
	if facts.Format == fileheader.PNG {
		unpacked, err := zlib.NewReader(bytes.NewReader(data))
		if err != nil {
			return s, false
		}
		data, _ = io.ReadAll(io.LimitReader(unpacked, maxUnpacked)) // What is missing shows below.
	}
	if !claimsFit(data) {
		return s, false
	}
	profile, err := icc.DecodeProfile(bytes.NewReader(data))
	if err != nil || profile.IsSRGB() {
		return s, false
	}
	s.channels = map[icc.ColorSpace]int{icc.ColorSpaceGray: 1, icc.ColorSpaceRGB: 3, icc.ColorSpaceCMYK: 4}[profile.Header.DataColorSpace]
	const blackPoint, clip, mapGamut, optimise = true, false, false, true
	pipeline, err := profile.CreateTransformerToSRGB(icc.RelativeColorimetricRenderingIntent,
		blackPoint, s.channels, clip, mapGamut, optimise)
	s.linear = func(device [4]float64) [3]float64 {
		var out [4]float64
		pipeline.TransformGeneral(out[:], device[:])
		return [3]float64{toLinear(out[0]), toLinear(out[1]), toLinear(out[2])}
	}
	return s, err == nil && s.channels > 0
}

// gamutOf turns linear RGB into linear sRGB, by H.273's code point for the primaries.
func gamutOf(primaries int) [3][3]float64 {
	switch primaries {
	case 9: // BT.2020
		return [3][3]float64{{1.6605, -0.5876, -0.0728}, {-0.1246, 1.1329, -0.0083}, {-0.0182, -0.1006, 1.1187}}
	case 12: // Display P3
		return [3][3]float64{{1.2249, -0.2249, 0}, {-0.0421, 1.0421, 0}, {-0.0196, -0.0786, 1.0983}}
	}
	return [3][3]float64{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
}

func dot(a, b [3]float64) float64 {
	return float64(a[0]*b[0]) + float64(a[1]*b[1]) + float64(a[2]*b[2])
}

// videoSpace serves files that name their primaries and carry no profile.
func videoSpace(video *fileheader.Video) (space, bool) {
	if video == nil {
		return space{}, false
	}
	gamut := gamutOf(video.Primaries)
	return space{3, func(device [4]float64) [3]float64 {
		light := [3]float64(device[:])
		if video.Transfer != fileheader.TransferLinear {
			light = [3]float64{toLinear(light[0]), toLinear(light[1]), toLinear(light[2])}
		}
		return [3]float64{dot(gamut[0], light), dot(gamut[1], light), dot(gamut[2], light)}
	}}, true
}

// isSRGB spots the many profiles that are sRGB but for rounding. Their pictures keep their exact values.
func (s space) isSRGB() bool {
	if s.channels != 3 {
		return false
	}
	probes := [...]float64{0.06, 0.5, 0.94}
	for i := range 27 {
		device := [4]float64{probes[i%3], probes[i/3%3], probes[i/9]}
		for c, linear := range s.linear(device) {
			if math.Abs(fromLinear(linear)-device[c]) > 1.0/255 {
				return false
			}
		}
	}
	return true
}

// toLinear and fromLinear are the sRGB curve, carried on straight below zero.
func toLinear(v float64) float64 {
	if v <= 0.04045 {
		return v / 12.92
	}
	return math.Pow((v+0.055)/1.055, 2.4)
}

func fromLinear(v float64) float64 {
	if v <= 0.0031308 {
		return float64(v * 12.92)
	}
	return float64(1.055*math.Pow(v, 1/2.4)) - 0.055
}
