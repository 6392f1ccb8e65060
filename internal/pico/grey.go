package pico

import (
	"image"
	"math"
)

// searchArea is how many pixels are searched. More finds smaller faces, and takes longer in proportion.
const searchArea = 480 * 360

// Grey returns the small grey copy of a photo that [Cascade.Find] searches. What is transparent is black.
func Grey(photo *image.NRGBA) *image.Gray {
	size := photo.Rect.Size()
	if size.X <= 0 || size.Y <= 0 {
		return &image.Gray{}
	}
	scale := min(1, math.Sqrt(searchArea/float64(size.X*size.Y)))
	grey := image.NewGray(image.Rect(0, 0, max(1, int(float64(size.X)*scale)), max(1, int(float64(size.Y)*scale))))
	// Each pixel is the mean of 2×2 samples, so the time does not grow with the photo.
	sample := func(i, samples, length int) int { return int(int64(2*i+1) * int64(length) / int64(2*samples)) }
	columns := make([][2]int, grey.Stride)
	for x := range columns {
		columns[x] = [2]int{4 * sample(2*x, 2*len(columns), size.X), 4 * sample(2*x+1, 2*len(columns), size.X)}
	}
	// Only the order of tones counts. The square root keeps apart those of dim or deeply coloured light.
	var tones [4*255*8 + 1]uint8
	for sum := range tones {
		tones[sum] = uint8(math.Sqrt(float64(sum * 255 / (4 * 8))))
	}
	for y := range grey.Rect.Dy() {
		upper := photo.Pix[sample(2*y, 2*grey.Rect.Dy(), size.Y)*photo.Stride:]
		lower := photo.Pix[sample(2*y+1, 2*grey.Rect.Dy(), size.Y)*photo.Stride:]
		greyRow(grey.Pix[y*grey.Stride:], upper, lower, columns, tones[:])
	}
	return grey
}

func greyRow(out, upper, lower []uint8, columns [][2]int, tones []uint8) {
	for x, c := range columns {
		out[x] = tones[(light(upper, c[0])+light(upper, c[1])+light(lower, c[0])+light(lower, c[1]))/255]
	}
}

// light is 8 × 255 times a pixel's brightness.
func light(row []uint8, i int) uint32 {
	p := (*[4]uint8)(row[i:])
	return (3*uint32(p[0]) + 4*uint32(p[1]) + uint32(p[2])) * uint32(p[3])
}

// border is how far a window's corner can lie from its centre.
const border = mostSide*3/4 + 1

// An octave is the picture at one size, with its edge repeated to fill a border.
type octave struct {
	pix                   []uint8
	width, height, stride int
}

func (o octave) index(x, y int) int { return (y+border)*o.stride + x + border }

func (o octave) row(y int) []uint8 { return o.pix[o.index(0, y):][:o.width] }

func newOctave(width, height int, fill func(row []uint8, y int)) octave {
	stride := width + 2*border
	o := octave{make([]uint8, stride*(height+2*border)), width, height, stride}
	for y := range height {
		fill(o.row(y), y)
		row := o.pix[o.index(-border, y):][:stride]
		for x := range border {
			row[x], row[stride-1-x] = row[border], row[stride-1-border]
		}
	}
	for y := range border {
		copy(o.pix[o.index(-border, -1-y):][:stride], o.pix[o.index(-border, 0):])
		copy(o.pix[o.index(-border, height+y):][:stride], o.pix[o.index(-border, height-1):])
	}
	return o
}

func (o octave) halved() octave {
	return newOctave(o.width/2, o.height/2, func(row []uint8, y int) {
		upper, lower := o.row(2*y), o.row(2*y+1)
		for x := range row {
			row[x] = uint8((uint(upper[2*x]) + uint(upper[2*x+1]) + uint(lower[2*x]) + uint(lower[2*x+1]) + 2) / 4)
		}
	})
}
