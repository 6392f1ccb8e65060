package colour

import (
	"image"
	"math"
	"sync"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/raster"
)

// toXYZ takes linear sRGB to XYZ relative to the white of D65.
var toXYZ = [3][3]float64{
	{0.4339499, 0.3762098, 0.1898403},
	{0.2126729, 0.7151522, 0.0721749},
	{0.0177566, 0.1094680, 0.8727754},
}

// knee is where the cube root of L*a*b* turns into a line.
const knee = 6.0 / 29

// linear returns the light of an sRGB level, from 0 to 1.
func linear(level int) float64 {
	v := float64(level) / 255
	if v <= 0.04045 {
		return v / 12.92
	}
	return exact.Pow((v+0.055)/1.055, 2.4)
}

func compress(t float64) float64 {
	if t > knee*knee*knee {
		return exact.Pow(t, 1.0/3)
	}
	return t/(3*knee*knee) + 4.0/29
}

// LabScale is how many levels of a [LabPicture] make one unit of L*, a* or b*. More would clip
// colours that paint can have.
const LabScale = 1.5

var tables = sync.OnceValue(func() *kernel.LabTables {
	const half, grey = kernel.FullRoot / 2, 128 * kernel.FullRoot
	t := &kernel.LabTables{
		Gains:   [4]int32{116 * LabScale, 500 * LabScale, 200 * LabScale},
		Offsets: [4]int32{half - 16*LabScale*kernel.FullRoot, half + grey, half + grey},
	}
	for level := range 256 {
		light := linear(level)
		for channel := range t.Shares {
			for axis, row := range toXYZ {
				t.Shares[channel][level][axis] = int32(math.Round(row[channel] * light * (kernel.FullLight << kernel.SpareBits)))
			}
		}
	}
	for light := range t.Roots {
		t.Roots[light] = int32(math.Round(compress(float64(light)/kernel.FullLight) * kernel.FullRoot))
	}
	return t
})

// LabPicture returns a picture whose bytes are CIE L*, a*, b* and 0, in units of 1/[LabScale] and with
// 128 added to a* and b*. Its squared differences, as the kernels sum them, are distances in L*a*b*.
func LabPicture(p *image.NRGBA) *image.NRGBA {
	lab := image.NewNRGBA(p.Rect)
	for y := p.Rect.Min.Y; y < p.Rect.Max.Y; y++ {
		kernel.Lab(raster.Words(lab, y), raster.Words(p, y), tables())
	}
	return lab
}
