package brushed

import (
	"context"
	"image"
	"math"
	"slices"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/method/paint/internal/analysis"
)

const (
	// The ground is searched for with groundTones of the photo's light that the result gets, so that it finds lively paint for a night too.
	groundTones = 0.6
	// keptWarmth is the share of its hue that a warm colour keeps where the painting has none like it, for food and for fur.
	keptWarmth = 0.35
	// skinShift scales how far skin moves toward the painting's colours: by the root of their distance.
	skinShift = 3.2
	// The lift rises by liftSlope as the painting's relief times reliefGoal exceeds the target's. It counts differences of
	// at most liftedLevels.
	leastLift, usualLift, mostLift, liftSlope, reliefGoal, liftedLevels = 0.2, 0.4, 2.2, 1.6, 1.15, 12
)

// A palette takes the photo's colours to those of the result. It has a table for each label.
type palette struct {
	// own are the painting's colours, in which the ground is searched. toned are those with the photo's light.
	own, toned []colourmap.Table
	skin       colourmap.Table
	// Most of the photo is darker than middleTone, and little of it darker than darkTone.
	middleTone, darkTone float64
	// lift is the gain that gives the photo's shapes about the contrast of the painting's.
	lift float64
	// key names all that they depend on.
	key string
}

func (m *materials) fit(ctx context.Context) (palette, error) {
	j := m.Job
	tones := j.Settings.Number("tones")
	key := job.Key(m.Key, tones, j.Settings.Number("colours"))
	return job.Keep(j, key, func() (p palette, err error) {
		p.key = key
		var labels []raster.Plane[uint8]
		if !m.Labels.Photo.Rect.Empty() {
			labels = append(labels, m.Labels.Photo)
		}
		from := colourmap.SampleAll(labels, m.Photo)
		tables, err := colourmap.FitNear(ctx, j.Pool, from, from[0], m.Paintings.Colours, m.Labels.Firmness)
		if err != nil {
			return p, err
		}
		level, lumas := meanLuma(from[0]), make([]float64, len(from[0]))
		for i, colour := range from[0] {
			lumas[i] = colour.Luma()
		}
		slices.Sort(lumas)
		p.darkTone = exact.Between(lumas[len(lumas)/40], 20, tones)
		p.middleTone = exact.Greater(p.darkTone+30, exact.Between(lumas[len(lumas)*3/5], 175, tones))
		// A night or a snowfield is its light, so that counts for more there.
		share := exact.Pow(tones+1e-9, exact.Between(1, 0.3, exact.Ramp(math.Abs(level-128), 45, 100)))
		darkest, lightest := m.Paintings.Gamut.Tones()
		low, high := exact.Between(float64(darkest), 0, share), exact.Between(float64(lightest), 255, share)
		coloured := exact.Ramp(meanTint(m.Paintings.Colours[0]), greyTint, 2*greyTint) // A picture in grey gives one in grey.
		for _, table := range tables {
			p.own, p.toned = append(p.own, toned(table, share*groundTones, 0, 0)), append(p.toned, toned(table, share, keptWarmth*coloured, j.Settings.Number("colours")))
		}
		relief := colourmap.Relief(p.toned[0].Apply(analysis.SketchOf(m.Photo)))
		p.lift = max(leastLift, min(mostLift, float64(liftSlope*(reliefGoal*m.Paintings.Relief/(relief+0.1)-1))+usualLift))
		p.skin = tables[0].Edited(func(from, to colourmap.Colour) colourmap.Colour {
			skin := skinColour(from, to, low, high)
			to = to.WithLuma(skin.Luma())
			return to.Toward(skin, coloured)
		})
		return p, nil
	})
}

// toned returns a table that keeps a share of each colour's own brightness, one of a warm colour's hue, and one of any hue.
func toned(t colourmap.Table, share, warm, hue float64) colourmap.Table {
	return t.Edited(func(from, to colourmap.Colour) colourmap.Colour {
		luma := exact.Between(to.Luma(), from.Luma(), share)
		to = to.WithLuma(luma)
		lost := exact.Ramp((from[0]-from[1])-(to[0]-to[1]), 0, 25) * exact.Ramp(from[0]-from[2], 10, 45)
		return to.Toward(from.WithLuma(luma), exact.Greater(hue*hue, warm*lost))
	})
}

// skinColour returns a person's colour, given the painting's for it and the range of tones.
func skinColour(own, painted colourmap.Colour, darkest, lightest float64) colourmap.Colour {
	luma := exact.Between(darkest, lightest, own.Luma()/255)
	luma = exact.Between(luma, own.Luma(), 0.6)
	own, painted = own.WithLuma(luma), painted.WithLuma(luma)
	c := own.Toward(painted, exact.Lesser(0.6, skinShift/math.Sqrt(own.Distance(painted)+1)))
	// It stays at least so much redder than green and than blue.
	redder, warmer := float64(0.85*(own[0]-own[1])), float64(0.95*(own[0]-own[2]))
	c[1], c[2] = exact.Lesser(c[1], c[0]-redder), exact.Lesser(c[2], c[0]-warmer)
	return c.WithLuma(luma)
}

// target returns a photo in the colours of some tables, with its faint shapes brought out.
func target(photo *image.NRGBA, tables []colourmap.Table, labels raster.Plane[uint8], reach, gain float64) *image.NRGBA {
	out := colourmap.Recolour(tables, photo, labels)
	raster.SetAlpha(out, 255)
	lift(out, reach, gain, uint8(liftedLevels))
	return out
}

// lift adds a share of a picture's differences from its surround. Those count only up to some levels, or a
// strong edge would get a halo.
func lift(p *image.NRGBA, reach, share float64, most uint8) {
	small := raster.Reduce(p, raster.Times(p.Rect.Size(), 0.25))
	difference := raster.Pad(raster.MidGrey(p.Rect), p.Rect)
	raster.MixEvenly(difference, p, raster.Resize(raster.Blur(small, reach/4), p.Rect.Size()), 1)
	m := float64(most)
	colourmap.GamutOf([]colourmap.Colour{{128 - m, 128 - m, 128 - m}, {128 + m, 128 + m, 128 + m}}).Clip(difference)
	raster.SetAlpha(difference, 128)
	raster.MixEvenly(p, difference, raster.MidGrey(p.Rect), share)
}
