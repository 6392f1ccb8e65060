package brush

import (
	"image"

	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// mipLevels is how many sizes of a painting strokes are drawn from.
const mipLevels = 4

// Textures are the pictures that ribbons are drawn from. A task can hold them.
type Textures struct{ shared scheduler.Shared[[]texture] }

type texture struct {
	picture scheduler.Shared[*image.NRGBA]
	// working is the size that its ribbons are measured in.
	working image.Point
	// levels have the brightness in their alpha. Each process builds its own.
	levels [mipLevels]scheduler.Local[*image.NRGBA]
}

// NewTextures takes a picture of any size for each painting, clear where it may not be used, and the sizes of the working copies.
func NewTextures(pictures []scheduler.Shared[*image.NRGBA], working []image.Point) Textures {
	all := make([]texture, len(pictures))
	for i, p := range pictures {
		all[i].picture, all[i].working = p, working[i]
		all[i].levels[0].Bytes = 5 * raster.Area(p.Value().Rect.Size())
	}
	return Textures{scheduler.Share(all)}
}

// at returns the largest level that has little more than one pixel to a step of some working pixels, and its pixels to one of those.
func (t *texture) at(step float64) (*image.NRGBA, vec) {
	size, n := t.picture.Value().Rect.Size(), 0
	scale := geometry.V(float64(size.X)/float64(t.working.X), float64(size.Y)/float64(t.working.Y))
	for ; n+1 < mipLevels && scale.X*step > 1.7 && raster.ShortSide(size)>>n >= 8; n++ {
		scale = scale.Times(0.5)
	}
	return t.level(n), scale
}

func (t *texture) level(n int) *image.NRGBA {
	return t.levels[n].Get(func() *image.NRGBA {
		if n > 0 {
			return raster.Crisp(raster.HalveChannels(raster.EvenPart(t.level(n - 1))))
		}
		p := raster.Crisp(filled(t.picture.Value()))
		lumas := make([]byte, p.Rect.Dx())
		for y := range p.Rect.Dy() {
			kernel.Luma(lumas, raster.Row(p, y))
			for x, row := 0, raster.Words(p, y); x < len(row); x++ {
				row[x] = row[x]&^raster.Solid | uint32(lumas[x])<<24
			}
		}
		return p
	})
}

// filled returns a picture whose clear parts mirror the opaque ones beside them, so that a stroke that reaches there shows no black.
func filled(p *image.NRGBA) *image.NRGBA {
	if raster.Opaque(p) {
		return p
	}
	p = raster.Pad(p, p.Rect)
	pixels, width, height := raster.AllWords(p), p.Rect.Dx(), p.Rect.Dy()
	for y := range height {
		mirrorInto(pixels[y*width:], width, 1)
	}
	for x := range width {
		mirrorInto(pixels[x:], height, width)
	}
	return p
}

// mirrorInto fills the clear runs in a line of n pixels that lie a step apart, from the run's opaque side.
func mirrorInto(line []uint32, n, step int) {
	for _, way := range [...]struct{ first, step int }{{0, step}, {(n - 1) * step, -step}} {
		for i, edge := 0, -1; i < n; i++ {
			at := way.first + i*way.step
			if line[at] >= raster.Solid {
				edge = i
			} else if edge >= 0 {
				if line[at] = line[way.first+max(0, 2*edge-i)*way.step]; line[at] < raster.Solid {
					line[at] = line[at-way.step]
				}
			}
		}
	}
}
