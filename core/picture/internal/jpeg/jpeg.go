// Package jpeg decodes the JPEG files that image/jpeg refuses: those with no end marker or no Huffman
// tables, progressive ones with restart markers, any subsampling, 12 bits, and arithmetic coding.
// Section numbers are those of ITU-T T.81.
package jpeg

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/jpeg"
	"io"
)

// Decode decodes a file whose size has been checked. It leaves to image/jpeg all that that reads, since
// stored work depends on its rounding.
func Decode(file []byte) (image.Image, error) {
	if m, err := jpeg.Decode(bytes.NewReader(file)); err == nil {
		return m, nil
	}
	d := &decoder{}
	if err := d.read(file); err != nil {
		return nil, err
	}
	return d.image(), nil
}

// CutShort reports whether a file without an end marker also lacks some of its picture.
func CutShort(file []byte) bool { return errors.Is(new(decoder).read(file), io.ErrUnexpectedEOF) }

// Samples decodes a part of a TIFF file, whose tables may stand apart, and which is no larger than the
// limit. It returns the components side by side, with no change of colours.
func Samples(tables, file []byte, limit image.Point) (samples []byte, size image.Point, components int, err error) {
	d := &decoder{limit: limit}
	if len(tables) > 0 {
		_, err = d.readSegments(tables)
	}
	if err == nil {
		err = d.read(file)
	}
	if err != nil {
		return nil, size, 0, err
	}
	return d.interleave(len(d.components)), d.size, len(d.components), nil
}

// The values of the transform in Adobe's segment.
const (
	untransformed = 0
	ycck          = 2
)

func (d *decoder) image() image.Image {
	bounds := image.Rectangle{Max: d.size}
	if len(d.components) < 3 {
		return &image.Gray{Pix: d.interleave(1), Stride: d.size.X, Rect: bounds}
	}
	pix := d.interleave(4)
	isCMYK, c := len(d.components) == 4, d.components
	isRGB := !d.jfif && (d.adobe && d.transform == untransformed || c[0].id == 'R' && c[1].id == 'G' && c[2].id == 'B')
	for i := 0; i < len(pix); i += 4 {
		p := pix[i : i+4]
		switch {
		case isCMYK && d.transform == ycck:
			p[0], p[1], p[2] = color.YCbCrToRGB(p[0], p[1], p[2])
			p[3] = ^p[3]
		case isCMYK: // Adobe's inks are inverted, and other programs follow.
			p[0], p[1], p[2], p[3] = ^p[0], ^p[1], ^p[2], ^p[3]
		case isRGB:
			p[3] = 0xff
		default:
			p[0], p[1], p[2] = color.YCbCrToRGB(p[0], p[1], p[2])
			p[3] = 0xff
		}
	}
	if isCMYK {
		return &image.CMYK{Pix: pix, Stride: 4 * d.size.X, Rect: bounds}
	}
	return &image.NRGBA{Pix: pix, Stride: 4 * d.size.X, Rect: bounds}
}
