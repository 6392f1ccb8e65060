package abstraction

import (
	"context"
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/label"
)

const (
	// In a drawing a place gets a line from lineFrom levels darker than the blur of lineWidth pixels around it, and all
	// of the ink by lineBy. Less draws every crease.
	lineWidth, lineFrom, lineBy = 1.8, 4, 45
	// Tones below shadeFrom get more ink, which would be all of it shadeBy levels lower.
	shadeFrom, shadeBy = 135, 300
	// barePaper is how far the drawing's own shading is lightened, since that ink comes on top.
	barePaper = 0.36
	// A target gets reliefShare times the paintings' relief, by a gain of up to mostReliefGain on what is finer than
	// reliefWidth pixels. More stands out from the brushwork, and looks less like it.
	reliefShare, mostReliefGain, reliefWidth = 1.0, 1.4, 8.0
	// One that needs less than softFrom is softened, down to leastGain by softBy. Less looks out of focus.
	softFrom, softBy, leastGain = 0.84, 0.55, 0.41
	// outlineInk is the share of the ink that a main contour gets.
	outlineInk = 0.55
)

// A Palette takes an abstraction to the colours of some paintings.
type Palette struct {
	// Underpainting is a sketch of the abstraction in its colours.
	Underpainting *image.NRGBA
	// tables has one for each label, and skin is that of faces, if there are any.
	tables []colourmap.Table
	skin   colourmap.Table
	gamut  colourmap.Gamut
	drawn  bool
	// gain is that of the shapes.
	gain float64
}

// Fit returns the palette that takes an abstraction to paintings, label by label.
func (a Abstraction) Fit(ctx context.Context, pool *scheduler.Pool, to analysis.Paintings, labels label.Labels, faces []Face) (p Palette, err error) {
	p = Palette{gamut: to.Gamut, drawn: to.Drawn}
	var planes []raster.Plane[uint8]
	if !labels.Photo.Rect.Empty() {
		planes = append(planes, labels.Photo)
	}
	p.FitSkin(to, faces)
	p.tables, err = colourmap.FitNear(ctx, pool, colourmap.SampleAll(planes, a.Picture), a.Shapes, to.Colours, labels.Firmness)
	if err != nil {
		return p, err
	}
	p.Underpainting = p.tables[0].Apply(raster.Reduce(a.Picture, raster.Times(a.Picture.Rect.Size(), 1.0/analysis.SketchScale)))
	raster.SetAlpha(p.Underpainting, 255)
	p.gain = min(mostReliefGain, reliefShare*to.Relief/(1+colourmap.Relief(p.Underpainting)))
	return p, nil
}

// FitSkin readies the palette for faces, if there are any. Those of a clip may come after its first frame.
func (p *Palette) FitSkin(to analysis.Paintings, faces []Face) {
	if len(faces) > 0 && !p.drawn && p.skin == nil {
		p.skin = colourmap.Nearest(to.Colours[0])
	}
}

// Target returns the abstraction in a palette's colours. Faces come from the photo itself, and keep their lightness.
func (a Abstraction) Target(p Palette, labels raster.Plane[uint8], photo *image.NRGBA, faces []Face) *image.NRGBA {
	target := colourmap.Recolour(p.tables, a.Picture, labels)
	if raster.SetAlpha(target, 255); p.drawn {
		a.draw(target, photo, faces, p.gamut)
	} else {
		p.matchRelief(target)
	}
	for _, f := range faces {
		if p.skin == nil {
			break
		}
		if portrait := f.portray(photo, p.gamut); portrait != nil {
			part := raster.Crop(target, portrait.Rect)
			raster.Mix(part, p.skin.Apply(portrait), part, portrait, 3)
		}
	}
	raster.SetAlpha(target, 255)
	return target
}

// matchRelief raises or lowers the contrast of a picture's shapes by the palette's gain.
func (p Palette) matchRelief(picture *image.NRGBA) {
	if p.gain <= 1 && p.gain >= softFrom {
		return
	}
	small := raster.Reduce(picture, raster.Times(picture.Rect.Size(), 1.0/cell))
	surround := raster.Resize(raster.Blur(small, reliefWidth/cell), picture.Rect.Size())
	if p.gain > 1 {
		raster.MixEvenly(picture, picture, surround, p.gain-1)
		p.gamut.Clip(picture)
	} else {
		raster.MixEvenly(picture, surround, picture, (1-leastGain)*exact.Ramp(p.gain, softFrom, softBy))
	}
}

// draw lays lines of a drawing's ink over its shading: along the main contours, and wherever the photo has thin dark shapes.
func (a Abstraction) draw(shading, photo *image.NRGBA, faces []Face, g colourmap.Gamut) {
	lines := raster.Pad(a.Picture, a.Picture.Rect)
	for _, f := range faces {
		if portrait := f.portray(photo, colourmap.GamutOf([]colourmap.Colour{{}, {255, 255, 255}})); portrait != nil {
			part := raster.Crop(lines, portrait.Rect)
			raster.Mix(part, portrait, part, portrait, 3)
		}
	}
	around, outline := raster.AllWords(raster.Blur(lines, lineWidth)), int(math.Round(256*outlineInk))
	for y := range lines.Rect.Dy() {
		row, outlined := raster.Words(lines, y), raster.Words(a.Picture, y)
		for x, pixel := range row {
			darker := colour.Tone(around[y*len(row)+x]) - colour.Tone(pixel)
			shade := kernel.UnitGain * max(0, shadeFrom-colour.Tone(pixel)) / shadeBy
			row[x] = uint32(min(kernel.UnitGain, shade+max(0, kernel.UnitGain*(darker-lineFrom)/(lineBy-lineFrom), int(outlined[x]>>24)*outline>>10)))
		}
	}
	raster.MixEvenly(shading, g.Lightest(lines.Rect), shading, barePaper)
	raster.Mix(shading, g.Darkest(lines.Rect), shading, lines, 0)
}
