package decode

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/canvas"
)

const (
	// referenceWhite is the luminance of white paper in HDR, in nits (ITU-R BT.2408).
	referenceWhite = 203
	// knee is the share of white below which light is left as it is. Lower gives highlights more
	// levels, and makes white greyer.
	knee = 0.75
	// clippedShare is how much of a picture may be brighter than what becomes sRGB's white.
	clippedShare = 0.001
	// curveBits is how many of a sample's bits count. No file has more.
	curveBits = 12
)

// An hdr turns PQ or HLG samples into linear sRGB, with reference white at 1 (ITU-R BT.2100).
type hdr struct {
	light [1 << curveBits]float64
	// gain is HLG's display gamma, by the scene's luminance. It is nil for PQ.
	gain  []float64
	gamut [3][3]float64
}

func newHDR(video *fileheader.Video) *hdr {
	const unspecified, bt2020 = 2, 9
	h := &hdr{gamut: gamutOf(video.Primaries)}
	if video.Primaries == unspecified {
		h.gamut = gamutOf(bt2020)
	}
	for i := range h.light {
		signal := float64(i) / float64(len(h.light)-1)
		if h.light[i] = fromPQ(signal); video.Transfer == fileheader.TransferHLG {
			// On the nominal display of 1000 nits, whose gamma is 1.2.
			h.light[i], h.gain = fromHLG(signal), append(h.gain, 1000*exact.Pow(signal, 2*0.2)/referenceWhite)
		}
	}
	return h
}

func fromPQ(signal float64) float64 {
	const m1, m2, c1, c2, c3 = 2610.0 / 16384, 2523.0 / 32, 3424.0 / 4096, 2413.0 / 128, 2392.0 / 128
	p := exact.Pow(signal, 1/m2)
	return 10000 * exact.Pow(max(p-c1, 0)/(c2-float64(c3*p)), 1/m1) / referenceWhite
}

func fromHLG(signal float64) float64 {
	const a, b, c = 0.17883277, 0.28466892, 0.55991073
	if signal <= 0.5 {
		return signal * signal / 3
	}
	return min((exact.Exp((signal-c)/a)+b)/12, 1)
}

func (h *hdr) at(stored image.Image, x, y int) (rgb [3]float64, alpha uint16) {
	c, gain := deepAt(stored, x, y), 1.0
	light := [3]float64{h.light[c.R>>(16-curveBits)], h.light[c.G>>(16-curveBits)], h.light[c.B>>(16-curveBits)]}
	if h.gain != nil { // The table goes by the root, which is finer in the dark.
		gain = h.gain[int(math.Sqrt(dot([3]float64{0.2627, 0.6780, 0.0593}, light))*float64(len(h.gain)-1))]
	}
	for i, row := range h.gamut {
		rgb[i] = max(gain*dot(row, light), 0)
	}
	return rgb, c.A
}

// peak returns the brightest light in the picture, but for a few sparkles.
func (h *hdr) peak(stored image.Image) float64 {
	const samplesASide = 400
	size := stored.Bounds().Size()
	var all []float64
	for y := 0; y < size.Y; y += 1 + size.Y/samplesASide {
		for x := 0; x < size.X; x += 1 + size.X/samplesASide {
			rgb, _ := h.at(stored, x, y)
			all = append(all, slices.Max(rgb[:]))
		}
	}
	slices.Sort(all)
	return all[int(float64(len(all))*(1-clippedShare))]
}

// toneMapped reads an HDR picture as sRGB. Light between the knee and the picture's own peak is fitted
// into what is left below white by Reinhard's curve, so one that is nowhere brighter than white stays as
// it is. A pixel's channels share one gain, which keeps its hue.
func toneMapped(stored image.Image, video *fileheader.Video) rows {
	h, levels := newHDR(video), newLevels()
	top := float64((max(h.peak(stored), 1) - knee) / (1 - knee))
	return shared(func(dst []uint8, y int) {
		for x := range len(dst) / 4 {
			rgb, alpha := h.at(stored, x, y)
			gain := 1.0
			if brightest := max(rgb[0], rgb[1], rgb[2]); brightest > knee {
				t := float64((brightest - knee) / (1 - knee))
				gain = (knee + float64((1-knee)*min(t*(1+t/(top*top))/(1+t), 1))) / brightest
			}
			for c, light := range rgb {
				dst[4*x+c] = levels[int(math.Round(light*gain*linearWhite))]
			}
			dst[4*x+3] = canvas.Narrow(alpha)
		}
	})
}
