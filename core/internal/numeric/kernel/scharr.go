package kernel

// MostGroup is the most pixels whose [Products] fit 32 bits.
const MostGroup = 8

// Products are the sums of gx², gy² and gx·gy over a group of pixels.
type Products struct{ XX, YY, XY int32 }

type scharrArgs struct {
	out             []Products
	rows            [3][]int32
	groups, vectors int
}

// Scharr sums the products of Scharr's gradient over each group of pixels in the middle one of three rows;
// the last group may be short. The rows have one more value at either end, and none above 1020.
func Scharr(out []Products, rows [3][]int32, group int) {
	done := 0
	if vectors && group > 0 && group%vectorPixels == 0 {
		done = min(len(out), (min(len(rows[0]), len(rows[1]), len(rows[2]))-2)/group)
	}
	if done > 0 {
		scharr(&scharrArgs{out, rows, done, group / vectorPixels})
	}
	scharrPortable(out, rows, group, done)
}

func scharrPortable(out []Products, rows [3][]int32, group, from int) {
	for i := from; i < len(out); i++ {
		var xx, yy, xy int32
		for x := i * group; x < min(len(rows[1])-2, (i+1)*group); x++ {
			a, h, b := (*[3]int32)(rows[0][x:]), (*[3]int32)(rows[1][x:]), (*[3]int32)(rows[2][x:])
			gx, gy := 3*(a[2]-a[0]+b[2]-b[0])+10*(h[2]-h[0]), 3*(b[0]-a[0]+b[2]-a[2])+10*(b[1]-a[1])
			xx, yy, xy = xx+gx*gx, yy+gy*gy, xy+gx*gy
		}
		out[i] = Products{xx, yy, xy}
	}
}
