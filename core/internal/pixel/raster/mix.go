package raster

import (
	"bytes"
	"image"

	"impasto/core/internal/numeric/kernel"
)

// Mix adds gain·(plus − minus) to all of dst, with the gain in one channel of a picture.
func Mix(dst, plus, minus, gains *image.NRGBA, channel int) {
	at := dst.Rect.Min
	kernel.Mix(Rows(dst), RowsFrom(plus, at), RowsFrom(minus, at), RowsFrom(gains, at), channel, dst.Rect.Size())
}

// MixEvenly is [Mix] with one gain everywhere.
func MixEvenly(dst, plus, minus *image.NRGBA, gain float64) {
	Mix(dst, plus, minus, Gain(gain, dst.Rect), 0)
}

// Flat returns a read-only picture of one colour. It has the memory of a single row.
func Flat(pixel [4]byte, area image.Rectangle) *image.NRGBA {
	return &image.NRGBA{Pix: bytes.Repeat(pixel[:], area.Dx()), Rect: area}
}

// Gain returns a [Flat] picture with one gain in every channel.
func Gain(gain float64, area image.Rectangle) *image.NRGBA {
	g := byte(GainOf(gain))
	return Flat([4]byte{g, g, g, g}, area)
}

// MidGrey returns a [Flat] picture with 128 in every channel, which is the zero of signed differences.
func MidGrey(area image.Rectangle) *image.NRGBA { return Flat([4]byte{128, 128, 128, 128}, area) }

// GainOf returns a gain, from 0 to nearly 4, as a channel holds it.
func GainOf(gain float64) uint32 {
	return uint32(max(0, min(255, int(float64(gain*kernel.UnitGain)+0.5))))
}
