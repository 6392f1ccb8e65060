package tiff

import (
	"errors"
	"fmt"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/canvas"
)

// The photometric interpretations.
const (
	whiteIsZero = 0
	blackIsZero = 1
	rgb         = 2
	indexed     = 3
	inks        = 5
	yCbCr       = 6
	cieLab      = 8
	iccLab      = 9
	sensorData  = 32803
)

// A model is how a pixel's first channels make a colour.
type model struct {
	channels int
	toRGB    func(pixel [3]uint16) [3]uint16
}

func (d *decoder) model() (model, error) {
	switch d.photometric {
	case whiteIsZero:
		return model{1, func(p [3]uint16) [3]uint16 { return [3]uint16{^p[0], ^p[0], ^p[0]} }}, nil
	case blackIsZero:
		return model{1, func(p [3]uint16) [3]uint16 { return [3]uint16{p[0], p[0], p[0]} }}, nil
	case rgb:
		return model{3, func(p [3]uint16) [3]uint16 { return p }}, nil
	case indexed:
		return d.palette()
	case inks:
		return model{channels: 4}, nil
	case yCbCr:
		return d.yCbCr(), nil
	case cieLab:
		return model{3, func(p [3]uint16) [3]uint16 { return fromLab(p[0], p[1]^0x8000, p[2]^0x8000, d.depth) }}, nil
	case iccLab:
		return model{3, func(p [3]uint16) [3]uint16 { return fromLab(p[0], p[1], p[2], d.depth) }}, nil
	case sensorData:
		return model{}, fileheader.Unsupported("a camera's raw sensor data")
	}
	return model{}, fileheader.Unsupported(fmt.Sprint("a TIFF in colour model number ", d.photometric))
}

func (d *decoder) palette() (model, error) {
	length := d.Count(tagPalette) / 3
	if d.depth > 16 || length == 0 {
		return model{}, errors.New("its palette is missing")
	}
	colours := make([][3]uint16, 1<<d.depth)
	for i := range colours[:min(length, len(colours))] {
		for c := range 3 {
			colours[i][c] = uint16(d.Number(tagPalette, c*length+i, 0))
		}
	}
	return model{1, func(p [3]uint16) [3]uint16 { return colours[p[0]>>(16-d.depth)] }}, nil
}

// yCbCr follows sections 20 and 21.
func (d *decoder) yCbCr() model {
	red, green, blue := d.fraction(tagLumaWeights, 0, 0.299), d.fraction(tagLumaWeights, 1, 0.587), d.fraction(tagLumaWeights, 2, 0.114)
	// Each channel's zero and its gain, for samples of 16 bits.
	var zero, gain [3]float64
	unit := float64(int(1)<<min(max(d.depth, 8), 16)-1) / 0xffff
	for c, usual := range [3]struct{ zero, span float64 }{{0, 1}, {128, 127.0 / 255}, {128, 127.0 / 255}} {
		zero[c] = d.fraction(tagBlackAndWhite, 2*c, 257*usual.zero*unit) / unit
		gain[c] = usual.span / (d.fraction(tagBlackAndWhite, 2*c+1, 0xffff*unit)/unit - zero[c])
	}
	return model{3, func(p [3]uint16) [3]uint16 {
		value := func(c int) float64 { return float64((float64(p[c]) - zero[c]) * gain[c]) }
		y := value(0)
		r, b := y+float64(2*(1-red)*value(2)), y+float64(2*(1-blue)*value(1))
		g := (y - float64(red*r) - float64(blue*b)) / green
		return [3]uint16{canvas.Quantise(r), canvas.Quantise(g), canvas.Quantise(b)}
	}}
}

// fromLab takes a and b with their zero in the middle. As in ImageMagick, the white is sRGB's.
func fromLab(lightness, a, b uint16, depth int) (colour [3]uint16) {
	opponent := func(v uint16) float64 {
		if depth <= 8 {
			return float64(v>>8) - 128
		}
		return float64(float64(v)/256) - 128
	}
	expand := func(f float64) float64 {
		if f > 6.0/29 {
			return f * f * f
		}
		return (f - 4.0/29) * 108 / 841
	}
	f := (float64(lightness)*100/0xffff + 16) / 116
	x, y, z := 0.95047*expand(f+opponent(a)/500), expand(f), 1.08883*expand(f-opponent(b)/200)
	for c, row := range [3][3]float64{{3.2406, -1.5372, -0.4986}, {-0.9689, 1.8758, 0.0415}, {0.0557, -0.2040, 1.0570}} {
		if linear := float64(row[0]*x) + float64(row[1]*y) + float64(row[2]*z); linear > 0.0031308 {
			colour[c] = canvas.Quantise(float64(1.055*exact.Pow(linear, 1/2.4)) - 0.055)
		} else {
			colour[c] = canvas.Quantise(12.92 * linear)
		}
	}
	return colour
}
