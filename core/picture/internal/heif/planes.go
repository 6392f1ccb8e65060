package heif

import (
	"image"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/canvas"
)

// planes are a picture's luma and chroma, one after another.
type planes struct {
	size            image.Point
	depth, chroma   int
	samples         []byte
	starts, strides [3]int
}

// most is the largest sample.
func (p *planes) most() int { return 1<<p.depth - 1 }

func (p *planes) sample(plane, x, y int) int {
	row := p.samples[p.starts[plane]+y*p.strides[plane]:]
	if p.depth > 8 {
		return min(int(row[2*x])|int(row[2*x+1])<<8, p.most())
	}
	return int(row[x])
}

// image wraps planes of 8 bits.
func (p *planes) image() image.Image {
	ratios := [...]image.YCbCrSubsampleRatio{fileheader.Chroma420: image.YCbCrSubsampleRatio420, image.YCbCrSubsampleRatio422, image.YCbCrSubsampleRatio444}
	return &image.YCbCr{
		Y: p.samples, Cb: p.samples[p.starts[1]:], Cr: p.samples[p.starts[2]:],
		YStride: p.strides[0], CStride: p.strides[1], SubsampleRatio: ratios[p.chroma], Rect: image.Rectangle{Max: p.size},
	}
}

// paste turns an item's 4:4:4 planes into opaque RGB, by the equations of ITU-T H.273, 8.3.
func (p *planes) paste(out *canvas.Canvas, place image.Rectangle, item *fileheader.Item) {
	video := &item.Video
	black, lumaRange, chromaRange := 0, float64(p.most()), float64(p.most())
	if unit := 1 << (p.depth - 8); !video.FullRange {
		black, lumaRange, chromaRange = 16*unit, float64(219*unit), float64(224*unit)
	}
	luma := func(plane, x, y int) float64 { return float64(p.sample(plane, x, y)-black) / lumaRange }
	chroma := func(plane, x, y int) float64 { return float64(p.sample(plane, x, y)-1<<(p.depth-1)) / chromaRange }
	red, blue := video.Weights()
	for y := range place.Dy() {
		for x := range place.Dx() {
			l := luma(0, x, y)
			r, g, b := l, l, l
			switch {
			case item.Stream.Chroma == fileheader.Grey:
			case video.Matrix == fileheader.MatrixIdentity:
				b, r = luma(1, x, y), luma(2, x, y)
			case video.Matrix == fileheader.MatrixYCgCo:
				green, orange := chroma(1, x, y), chroma(2, x, y)
				r, g, b = l-green+orange, l+green, l-green-orange
			default:
				r, b = l+float64(2*(1-red)*chroma(2, x, y)), l+float64(2*(1-blue)*chroma(1, x, y))
				g = (l - float64(red*r) - float64(blue*b)) / (1 - red - blue)
			}
			out.Set(place.Min.X+x, place.Min.Y+y, canvas.Quantise(r), canvas.Quantise(g), canvas.Quantise(b), 0xffff)
		}
	}
}

// mendBorder gives the outermost chroma samples the values of their inner neighbours. When libheif 1.18
// enlarges 4:2:0 chroma, as it always does, it takes those from half their distance along the border.
func (p *planes) mendBorder(size image.Point) {
	if size.X < 3 || size.Y < 3 {
		return
	}
	sample := (p.depth + 7) / 8
	for plane := 1; plane <= 2; plane++ {
		row := func(y int) []byte { return p.samples[p.starts[plane]+y*p.strides[plane]:][:size.X*sample] }
		copy(row(0), row(1))
		copy(row(size.Y-1), row(size.Y-2))
		for y := range size.Y {
			copy(row(y)[:sample], row(y)[sample:])
			copy(row(y)[(size.X-1)*sample:], row(y)[(size.X-2)*sample:])
		}
	}
}
