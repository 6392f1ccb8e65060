package colour

import (
	"image"
	"math"
	"sync"

	"impasto/core/internal/exact"
	"impasto/core/internal/raster"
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

// The fixed point of LabPicture: light counts to fullLight, and its cube root to fullRoot.
const (
	fullLight = 1 << 12
	fullRoot  = 1 << 16
)

// labTables hold each level's share of X, Y and Z, in three fields of one word, and the cube root.
type labTables struct {
	shares [3][256]uint64
	roots  [fullLight + 1]int32
}

const (
	fieldBits = 21
	spareBits = 8 // of a share, below a whole step of light
)

var tables = sync.OnceValue(func() *labTables {
	t := &labTables{}
	for level := range 256 {
		light := linear(level)
		for channel := range t.shares {
			for axis, row := range toXYZ {
				t.shares[channel][level] |= uint64(math.Round(row[channel]*light*(fullLight<<spareBits))) << (axis * fieldBits)
			}
		}
	}
	for light := range t.roots {
		t.roots[light] = int32(math.Round(compress(float64(light)/fullLight) * fullRoot))
	}
	return t
})

// LabPicture returns a picture whose bytes are CIE L*, a*, b* and 0, in units of 1/[LabScale] and with
// 128 added to a* and b*. Its squared differences, as the kernels sum them, are distances in L*a*b*.
func LabPicture(p *image.NRGBA) *image.NRGBA {
	const (
		half  = (1 | 1<<fieldBits | 1<<(2*fieldBits)) << (spareBits - 1)
		field = 1<<(fieldBits-spareBits) - 1
		grey  = 128*fullRoot + fullRoot/2
	)
	t, lab := tables(), image.NewNRGBA(p.Rect)
	for row := p.Rect.Min.Y; row < p.Rect.Max.Y; row++ {
		out := raster.Words(lab, row)
		for i, pixel := range raster.Words(p, row) {
			r, g, b := Channels(pixel)
			xyz := (t.shares[0][r] + t.shares[1][g] + t.shares[2][b] + half) >> spareBits
			x, y, z := t.roots[xyz&field], t.roots[xyz>>fieldBits&field], t.roots[xyz>>(2*fieldBits)]
			lightness := (116*LabScale*y - 16*LabScale*fullRoot + fullRoot/2) >> 16
			red := max(0, min(255, (500*LabScale*(x-y)+grey)>>16))
			yellow := max(0, min(255, (200*LabScale*(y-z)+grey)>>16))
			out[i] = uint32(lightness | red<<8 | yellow<<16)
		}
	}
	return lab
}
