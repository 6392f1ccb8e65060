package brushed

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
)

// A palette takes the photo's colours to those of the result. It has a table for each label.
type palette struct {
	// own are the painting's colours, in which the ground is searched. toned are those with the photo's light.
	own, toned []colourmap.Table
	skin       colourmap.Table
}

func (c *composition) fit(ctx context.Context) (palette, error) {
	j := c.Job
	tones := j.Settings.Number("tones")
	return job.Keep(j, job.Key(c.Key, tones), func() (p palette, err error) {
		var labels []raster.Plane[uint8]
		if !c.Labels.Photo.Rect.Empty() {
			labels = append(labels, c.Labels.Photo)
		}
		from := colourmap.SampleAll(labels, c.Photo)
		tables, err := colourmap.FitNear(ctx, j.Pool, from, from[0], c.Paintings.Colours, c.Labels.Firmness)
		if err != nil {
			return p, err
		}
		key := 0.0
		for _, colour := range from[0] {
			key += colour.Luma() / float64(len(from[0]))
		}
		// A night or a snowfield is its light, so that counts for more there.
		share := exact.Pow(tones+1e-9, exact.Between(1, 0.3, exact.Ramp(math.Abs(key-128), 45, 100)))
		for _, table := range tables {
			p.own, p.toned = append(p.own, toned(table, share*T("ownTone", 0.6))), append(p.toned, toned(table, share))
		}
		darkest, lightest := c.Paintings.Gamut.Tones()
		p.skin = colourmap.Nearest(c.Paintings.Colours[0]).Edited(func(from, to colourmap.Colour) colourmap.Colour {
			return skinColour(from, to, exact.Between(float64(darkest), 0, share), exact.Between(float64(lightest), 255, share))
		})
		return p, nil
	})
}

// toned returns a table that keeps a share of each colour's own brightness.
func toned(t colourmap.Table, share float64) colourmap.Table {
	return t.Edited(func(from, to colourmap.Colour) colourmap.Colour {
		return to.WithLuma(exact.Between(to.Luma(), from.Luma(), share))
	})
}

// skinColour returns a person's colour, given the painting's nearest one and its range of tones.
func skinColour(own, nearest colourmap.Colour, darkest, lightest float64) colourmap.Colour {
	away := math.Sqrt(own.Distance(nearest) + 1)
	c := own.Toward(nearest, exact.Lesser(0.6, T("skinMove", 2.6)/away))
	return c.WithLuma(exact.Between(darkest, lightest, own.Luma()/255))
}

// target returns a photo in the colours of some tables, with its faint shapes brought out.
func target(photo *image.NRGBA, tables []colourmap.Table, labels raster.Plane[uint8], reach float64) *image.NRGBA {
	out := colourmap.Recolour(tables, photo, labels)
	raster.SetAlpha(out, 255)
	lift(out, reach, T("lift", 0.6), uint8(T("liftMost", 14)))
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
