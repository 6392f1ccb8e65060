package insert

import (
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

// What a blend of 1 does to an object before it is matched. Shares are in 256ths.
const (
	// The object is brightened until its lightest twentieth is paperGain times the painting's median,
	// by at most mostBrightening. Without that it is one grey blot on a drawing.
	paperGain, mostBrightening = 1.12, 1.6
	// contourShare is how much darker its outline gets, over about contourWidth working pixels. The
	// painting's own lines are matched to that, and they part it from ground of the same colours.
	contourShare, contourWidth = 110, 3
	// toneShift is the share of the way to the painting's tones that the object's own go, once that way
	// is blurred by toneBlur. With less blur small shapes lose their contrast.
	toneShift, toneBlur = 150, 8
	// histogramRelief is the share of histogram matching that is left out, since it bleaches faces.
	histogramRelief = 0.4
)

// mixed goes some 256ths of the way from one number to another.
func mixed(from, to, share int32) int32 { return from + (to-from)*share>>8 }

// blendIn makes a subject want the nearest colours that its supply has, and moves its own tones toward them.
func (t *subject) blendIn(amount float64) {
	if t.wanted, t.blend = t.guide, raster.Share(amount); t.blend == 0 {
		return
	}
	t.brighten(amount)
	t.darkenContour()
	shifts := newGamut(t.colours).shifts(t.guide)
	t.wanted = raster.Pad(t.guide, t.guide.Rect)
	raster.MixEvenly(t.wanted, shifts, raster.MidGrey(shifts.Rect), amount)
	share, broad := t.blend*toneShift>>8, raster.Blur(shifts, toneBlur)
	for i := 0; i < len(t.guide.Pix); i += 4 {
		t.guide.Pix[i] = uint8(colour.Clip(int32(t.guide.Pix[i]) + (int32(broad.Pix[i])-noShift)*share>>8))
	}
}

func (t *subject) brighten(amount float64) {
	lights, median := count(t.guide).percentile(0, 95), t.levels.percentile(0, 50)
	gain := 1 + float64(amount*(max(1, min(mostBrightening, paperGain*float64(median)/float64(max(1, lights))))-1))
	colour.NewCurves(func(channel, level int) int {
		if channel > 0 {
			return level
		}
		return int(gain * float64(level))
	}).Apply(t.guide)
}

func (t *subject) darkenContour() {
	near, share := raster.Blur(t.guide, contourWidth), t.blend*contourShare>>8
	for i := 0; i < len(near.Pix); i += 4 {
		outside := min(256, 4*(255-int32(near.Pix[i+3])))
		t.guide.Pix[i] = uint8(mixed(int32(t.guide.Pix[i]), 0, outside*share>>8))
	}
}
