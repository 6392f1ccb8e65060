package colour

import (
	"image"
	"math"
	"sync"

	"impasto/core/internal/exact"
	"impasto/core/internal/raster"
)

// A Lab is a colour in CIE L*a*b* under D65. L runs from 0 to 100.
type Lab struct{ L, A, B float64 }

// Linear sRGB to XYZ relative to white, and back.
var (
	toXYZ = [3][3]float64{
		{0.4339499, 0.3762098, 0.1898403},
		{0.2126729, 0.7151522, 0.0721749},
		{0.0177566, 0.1094680, 0.8727754},
	}
	fromXYZ = [3][3]float64{
		{3.0799551, -1.5371390, -0.5428161},
		{-0.9212586, 1.8760111, 0.0452475},
		{0.0528874, -0.2040259, 1.1511385},
	}
)

// knee is where the cube root of L*a*b* turns into a line.
const knee = 6.0 / 29

// linear maps an sRGB level to light, from 0 to 1.
var linear = sync.OnceValue(func() *[256]float64 {
	var table [256]float64
	for level := range table {
		if v := float64(level) / 255; v <= 0.04045 {
			table[level] = v / 12.92
		} else {
			table[level] = exact.Pow((v+0.055)/1.055, 2.4)
		}
	}
	return &table
})

// ToLab converts one sRGB colour. For a whole picture [LabPicture] is far faster.
func ToLab(r, g, b uint8) Lab {
	light := linear()
	xyz := transform(&toXYZ, light[r], light[g], light[b])
	x, y, z := compress(xyz[0]), compress(xyz[1]), compress(xyz[2])
	return Lab{float64(116*y) - 16, float64(500 * (x - y)), float64(200 * (y - z))}
}

// RGB returns the colour in sRGB, clipped to its gamut.
func (c Lab) RGB() (r, g, b uint8) {
	y := (c.L + 16) / 116
	light := transform(&fromXYZ, expand(y+c.A/500), expand(y), expand(y-c.B/200))
	return level(light[0]), level(light[1]), level(light[2])
}

// Distance2 returns the square of the distance between two colours.
func (c Lab) Distance2(to Lab) float64 {
	l, a, b := c.L-to.L, c.A-to.A, c.B-to.B
	return float64(l*l) + float64(a*a) + float64(b*b)
}

func transform(m *[3][3]float64, a, b, c float64) (out [3]float64) {
	for i, row := range m {
		out[i] = float64(row[0]*a) + float64(row[1]*b) + float64(row[2]*c)
	}
	return out
}

func compress(t float64) float64 {
	if t > knee*knee*knee {
		return exact.Pow(t, 1.0/3)
	}
	return t/(3*knee*knee) + 4.0/29
}

func expand(f float64) float64 {
	if f > knee {
		return float64(f * f * f)
	}
	return float64(3 * knee * knee * (f - 4.0/29))
}

func level(light float64) uint8 {
	v := float64(12.92 * max(0, light))
	if light > 0.0031308 {
		v = float64(1.055*exact.Pow(min(1, light), 1/2.4)) - 0.055
	}
	return uint8(math.Round(255 * v))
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
	for channel := range t.shares {
		for level, light := range linear() {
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

// LabPicture returns a picture whose bytes are L*, a*, b* and 0, in units of 1/[LabScale] and with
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
