package decode

import (
	"image"

	"impasto/core/internal/pixel/fileheader"
)

// A matrix turns luma and chroma into RGB, in 16-bit fixed point. Chroma comes
// to it in sixteenths, as the interpolation leaves it.
type matrix struct{ black, luma, redCr, greenCb, greenCr, blueCb int32 }

// matrixFor returns JPEG's matrix unless the file names another.
func matrixFor(video *fileheader.Video) matrix {
	red, blue := video.Weights()
	black, lumaGain, chromaGain := int32(0), 1.0, 1.0
	if video != nil && !video.FullRange {
		black, lumaGain, chromaGain = 16, 255.0/219, 255.0/224
	}
	green := 1 - red - blue
	chroma := func(v float64) int32 { return int32(v * chromaGain * (2 << 16 / 16)) }
	return matrix{
		black, int32(lumaGain * (1 << 16)),
		chroma(1 - red), chroma(blue * (1 - blue) / green), chroma(red * (1 - red) / green), chroma(1 - blue),
	}
}

// chromaSteps is how many luma samples, across and down, share one of chroma.
func chromaSteps(ratio image.YCbCrSubsampleRatio) (across, down int) {
	switch ratio {
	case image.YCbCrSubsampleRatio422:
		return 2, 1
	case image.YCbCrSubsampleRatio420:
		return 2, 2
	case image.YCbCrSubsampleRatio440:
		return 1, 2
	case image.YCbCrSubsampleRatio411:
		return 4, 1
	case image.YCbCrSubsampleRatio410:
		return 4, 2
	default:
		return 1, 1
	}
}

// neighbours gives the chroma sample that covers position i, and the next
// nearest. Mixing them 3 to 1, as browsers do, keeps coloured edges free of steps.
func neighbours(i, step, length int) (near, far int) {
	near = i / step
	if step != 2 {
		return near, near
	}
	return near, min(max(near+i%2*2-1, 0), (length-1)/2)
}

func videoRows(m *image.YCbCr, video *fileheader.Video) rows {
	size, k := m.Rect.Size(), matrixFor(video)
	across, down := chromaSteps(m.SubsampleRatio)
	columns := make([][2]int32, size.X)
	for x := range columns {
		near, far := neighbours(x, across, size.X)
		columns[x] = [2]int32{int32(near), int32(far)}
	}
	return func() rowReader {
		chroma := make([][2]int32, (size.X+across-1)/across)
		return func(dst []uint8, y int) {
			near, far := neighbours(y, down, size.Y)
			for c, plane := range [2][]uint8{m.Cb, m.Cr} {
				a, b := plane[near*m.CStride:][:len(chroma)], plane[far*m.CStride:][:len(chroma)]
				for x := range chroma {
					chroma[x][c] = 3*int32(a[x]) + int32(b[x]) - 4*128
				}
			}
			k.convert(dst, m.Y[y*m.YStride:][:size.X], chroma, columns)
		}
	}
}

func (k matrix) convert(dst, lumas []uint8, chroma, columns [][2]int32) {
	for x, column := range columns {
		near, far := chroma[column[0]], chroma[column[1]]
		cb, cr := 3*near[0]+far[0], 3*near[1]+far[1]
		luma := (int32(lumas[x])-k.black)*k.luma + 1<<15
		pixel := dst[4*x : 4*x+4 : 4*x+4]
		pixel[0] = level(luma + k.redCr*cr)
		pixel[1] = level(luma - k.greenCb*cb - k.greenCr*cr)
		pixel[2] = level(luma + k.blueCb*cb)
		pixel[3] = 0xff
	}
}

func level(fixed int32) uint8 { return uint8(min(max(fixed>>16, 0), 0xff)) }
