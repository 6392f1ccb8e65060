package brushed

import (
	"image"
	"math"

	"impasto/core/internal/brush"
	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// hatching is the direction that a right hand shades in.
var hatching = orientation.Along(0.6, -0.8)

// paperGrain is the most contrast that bare paper has, in levels.
const paperGrain = 2.5

// layPaper returns a ground of the paintings' barest paper.
func (c *composition) layPaper() ground {
	g, chooser := ground{raster.NewPlane[brush.Stroke](c.cells())}, c.library.Chooser()
	for i := range g.Pix {
		x, y := i%g.Stride, i/g.Stride
		rng, centre, way := c.job.Random.At(-2, 0).At(x, y), cellCentre(x, y), hatching.Unit().Times(groundLength/2)
		ribbon, marks := chooser.Bare(groundWidth, &rng)
		g.Pix[i] = brush.Stroke{
			Path: brush.PathAlong(centre.Minus(way), centre.Plus(1, way)), Width: groundWidth, Ribbon: ribbon, Hash: uint32(rng.Bits()),
			Colour: c.library.Paper, Contrast: exact.Lesser(1, paperGrain*paperGrain/(1+float64(marks*marks))), Tip: brush.Tip{Head: 0.5, Tail: 0.5, Softness: 0.2},
		}
	}
	return g
}

const (
	// Ink is at least faintestInk levels deep, and at most inkPerGrain times the drawing's grain.
	faintestInk, inkPerGrain = 105, 19
	// The darkest areas get fullShade of the ink, and ridgeGain multiplies how much darker than its surround a place is.
	fullShade, ridgeGain = 0.85, 1.9
)

// A shading takes the photo's brightness to how much of the paper a drawing darkens.
type shading struct {
	// A drawing leaves what is lighter than bare, and fills what is darker than solid.
	bare, solid float64
	ink         brush.Colour
}

func (m *materials) shading() shading {
	ink := m.library.Ink.OnWhite(m.library.Paper)
	// A soft hand presses no harder than its grain shows, and a faint one still has to be seen.
	depth := float64(256 - ink.Luma())
	ink = brush.Grey(255).Minus(brush.Grey(255).Minus(ink).Times(exact.Greater(faintestInk, exact.Lesser(depth, inkPerGrain*m.library.Grain)) / depth))
	return shading{m.palette.middleTone, m.palette.darkTone, ink}
}

// shade returns a sheet's target in one ink. Light and plain places stay bare, and what is darker than its surround gets a mark.
func (t *sheetTask) shade(s *structure, skin *image.NRGBA) *image.NRGBA {
	out, pixels := image.NewNRGBA(s.photo.Rect), raster.AllWords(s.photo)
	around := raster.AllWords(raster.Blur(s.photo, exact.Greater(3, t.reach)))
	ink := brush.Grey(255).Minus(t.shading.ink)
	gain := ridgeGain * exact.Ramp(float64(ink.Luma()), 0, 170)
	for i, pixel := range pixels {
		x, y := i%out.Rect.Max.X, i/out.Rect.Max.X
		luma, c := float64(brush.ColourOf(pixel).Luma()), s.contrasts.Nearest(x/brush.CellSide, y/brush.CellSide)
		dark := exact.Ramp(luma, t.shading.bare, t.shading.solid)
		plain := float64(exact.Ramp(float64(c.clutter), 2.5, 1) * exact.Ramp(luma, 50, 90))
		dark = fullShade * dark * math.Sqrt(dark) * (1 - plain)
		ridge := 1 - (luma+20)/float64(brush.ColourOf(around[i]).Luma()+20)
		if skin != nil {
			if share := float64(skin.Pix[skin.PixOffset(x/2, y/2)]) / kernel.UnitGain; share > 0 {
				tone := float64(nearest(t.faces, t.frame.From(geometry.CentreOf(image.Pt(x, y)))).skin.Luma())
				even := float64(0.3 * exact.Ramp(tone, 170, 80))
				dark = exact.Between(dark, even+float64(0.85*exact.Ramp(luma/(tone+1), 0.95, 0.1)), share)
			}
		}
		dark = exact.Clamped(dark + float64(gain*exact.Greater(ridge-0.03, 1.2*exact.Lesser(0, ridge))))
		raster.AllWords(out)[i] = brush.Grey(255).Minus(ink.Times(dark)).Word() | raster.Solid
	}
	return out
}

// dilute turns a target into a wash on white paper. Its lights become the paper, and its darks stay clear.
func dilute(target *image.NRGBA, paper brush.Colour, strength float64) {
	var curves [3][256]uint8
	for channel, white := range [...]int32{paper.R, paper.G, paper.B} {
		for level := range 256 {
			pale := exact.Clamped(float64(level) / (0.95 * float64(white+1)))
			curves[channel][level] = uint8(exact.Between(255, exact.Between(16, 255, exact.Pow(pale+1e-6, 0.9)), strength))
		}
	}
	for pixel := target.Pix; len(pixel) >= 4; pixel = pixel[4:] {
		pixel[0], pixel[1], pixel[2] = curves[0][pixel[0]], curves[1][pixel[1]], curves[2][pixel[2]]
	}
}
