// Package canvas collects a picture that a decoder makes pixel by pixel, at 8 or 16 bits.
package canvas

import (
	"encoding/binary"
	"image"
)

// A Canvas has four channels of one or two bytes.
type Canvas struct {
	Pix  []uint8
	size image.Point
	deep bool
}

// New returns a canvas of zeros. A deep one has 16 bits a channel.
func New(size image.Point, deep bool) *Canvas {
	length := 4 * size.X * size.Y
	if deep {
		length *= 2
	}
	return &Canvas{make([]uint8, length), size, deep}
}

// Size returns the canvas's size.
func (c *Canvas) Size() image.Point { return c.size }

// Narrow rounds 16 bits to 8.
func Narrow(v uint16) uint8 { return uint8((uint32(v) + 128) / 257) }

// Quantise turns a value from 0 to 1 into 16 bits. It clips, and takes NaN for 0.
func Quantise(v float64) uint16 {
	if v > 0 {
		return uint16(float64(min(v, 1)*0xffff) + 0.5)
	}
	return 0
}

// Set sets a pixel's channels, from the first.
func (c *Canvas) Set(x, y int, values ...uint16) {
	for channel, v := range values {
		c.SetChannel(x, y, channel, v)
	}
}

// SetChannel sets one channel of a pixel.
func (c *Canvas) SetChannel(x, y, channel int, v uint16) {
	if at := 4*(y*c.size.X+x) + channel; c.deep {
		binary.BigEndian.PutUint16(c.Pix[2*at:], v)
	} else {
		c.Pix[at] = Narrow(v)
	}
}

// Image returns the channels as red, green, blue and alpha, without a copy.
func (c *Canvas) Image(premultiplied bool) image.Image {
	bounds := image.Rectangle{Max: c.size}
	switch stride := len(c.Pix) / c.size.Y; {
	case c.deep && premultiplied:
		return &image.RGBA64{Pix: c.Pix, Stride: stride, Rect: bounds}
	case c.deep:
		return &image.NRGBA64{Pix: c.Pix, Stride: stride, Rect: bounds}
	case premultiplied:
		return &image.RGBA{Pix: c.Pix, Stride: stride, Rect: bounds}
	default:
		return &image.NRGBA{Pix: c.Pix, Stride: stride, Rect: bounds}
	}
}
