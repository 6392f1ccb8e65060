package kernel

import "math"

// A Site is a pixel of a picture, with 16 bits for each coordinate. Two that are compared lie less than
// 1<<15 pixels apart.
type Site uint32

// SiteAt returns the site of a pixel.
func SiteAt(x, y int) Site { return Site(x&0xFFFF | y<<16) }

// XY is the inverse of [SiteAt].
func (s Site) XY() (x, y int) { return int(int16(s)), int(int32(s) >> 16) }

type nearestArgs struct {
	out           []int32
	points, sites []Site
	vectors       int
}

// Nearest sets out[i] to the squared distance from points[i] to the nearest of one or more sites.
//
// Vectors take four points at a time; without that much length in out and capacity in points the call is slow.
func Nearest(out []int32, points, sites []Site) {
	n := (len(points) + 3) / 4
	if !vectors || n == 0 || len(sites) == 0 || 4*n > min(len(out), cap(points)) {
		nearestPortable(out, points, sites)
		return
	}
	nearest(&nearestArgs{out, points, sites, n})
}

func nearestPortable(out []int32, points, sites []Site) {
	for i, p := range points {
		out[i] = math.MaxInt32
		for _, s := range sites {
			dx, dy := int32(int16(p-s)), int32(int16(p>>16-s>>16))
			out[i] = min(out[i], dx*dx+dy*dy)
		}
	}
}

// indexBits is how many bits of a key hold a centre's index, below its distance.
const indexBits = 8

type nearestTwoArgs struct {
	centres       [][4]int16
	vectors       int
	to            [2][4]int16
	swap          *[vectorBytes]byte
	keys          [4]uint32 // the indices of a vector's two centres, each twice
	first, second [4]uint32
}

// swapLanes exchanges the 32-bit lanes of each half of a vector.
var swapLanes = [vectorBytes]byte{4, 5, 6, 7, 0, 1, 2, 3, 12, 13, 14, 15, 8, 9, 10, 11}

// NearestTwo returns which of 2 to 256 centres lie nearest to a point, the earlier of equals first.
// All lie less than 4096 from it.
func NearestTwo(centres [][4]int16, to [4]int16) (first, second int) {
	if !vectors || len(centres) == 0 || len(centres)%2 != 0 {
		return nearestTwoPortable(centres, to)
	}
	args := nearestTwoArgs{centres: centres, vectors: len(centres) / 2, to: [2][4]int16{to, to}, swap: &swapLanes, keys: [4]uint32{0, 0, 1, 1}}
	nearestTwo(&args)
	even, odd := args.first[0], args.first[2]
	return int(uint8(min(even, odd))), int(uint8(min(max(even, odd), args.second[0], args.second[2])))
}

func nearestTwoPortable(centres [][4]int16, to [4]int16) (first, second int) {
	first, second = math.MaxInt, math.MaxInt
	for i, centre := range centres {
		distance := 0
		for c, level := range centre {
			distance += int(level-to[c]) * int(level-to[c])
		}
		if key := distance<<indexBits | i; key < second {
			first, second = min(first, key), max(first, key)
		}
	}
	return int(uint8(first)), int(uint8(second))
}
