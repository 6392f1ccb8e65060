package decode

import "image"

// shrink scales rows down from one size to another, each new pixel the mean of
// the area that it covers. It works a row at a time, so a huge picture is never
// held as RGBA.
func shrink(source rows, from, to image.Point) rows {
	if from == to {
		return source
	}
	return func() rowReader {
		read, row, held := source(), make([]uint8, 4*from.X), -1
		sums := make([][4]uint64, to.X)
		return func(dst []uint8, y int) {
			clear(sums)
			for sy := y * from.Y / to.Y; sy*to.Y < (y+1)*from.Y; sy++ {
				if sy != held {
					read(row, sy)
					held = sy
				}
				addRow(sums, row, overlap(sy, to.Y, y, from.Y))
			}
			area := uint64(from.X) * uint64(from.Y)
			for x, sum := range sums {
				alpha := max(sum[3], 1)
				for c := range 3 {
					dst[4*x+c] = uint8((sum[c] + alpha/2) / alpha)
				}
				dst[4*x+3] = uint8((sum[3] + area/2) / area)
			}
		}
	}
}

// overlap is the length shared by cell i of one length and cell j of another.
func overlap(i, iLength, j, jLength int) uint64 {
	return uint64(min((i+1)*iLength, (j+1)*jLength) - max(i*iLength, j*jLength))
}

// addRow adds a row to the sums of a narrower one. Colours count by their
// alpha, so that what hides under transparent pixels doesn't show.
func addRow(sums [][4]uint64, row []uint8, weight uint64) {
	from, to := len(row)/4, len(sums)
	for x := range sums {
		sum := &sums[x]
		for sx := x * from / to; sx*to < (x+1)*from; sx++ {
			pixel := row[4*sx : 4*sx+4]
			w := weight * overlap(sx, to, x, from) * uint64(pixel[3])
			sum[0] += w * uint64(pixel[0])
			sum[1] += w * uint64(pixel[1])
			sum[2] += w * uint64(pixel[2])
			sum[3] += w
		}
	}
}
