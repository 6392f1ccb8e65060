package kernel

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomSites(r *rand.Rand, n, within int) []Site {
	sites := make([]Site, n, n+3)
	for i := range sites {
		sites[i] = SiteAt(r.IntN(within), r.IntN(within))
	}
	return sites
}

func TestNearestEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		points, sites := randomSites(r, size.X, 20000), randomSites(r, size.Y, 20000)
		got, want := make([]int32, size.X+3), make([]int32, size.X)
		Nearest(got, points, sites)
		nearestPortable(want, points, sites)
		return slices.Equal(got[:size.X], want)
	})
}

func TestNearestTwoEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, _ image.Point) bool {
		centres, levels := make([][4]int16, 3+r.IntN(254)), []int{3, 2000}[r.IntN(2)] // Few levels give ties.
		for i := range 4 * len(centres) {
			centres[i/4][i%4] = int16(r.IntN(levels))
		}
		first, second := NearestTwo(centres[1:], centres[0])
		twinFirst, twinSecond := nearestTwoPortable(centres[1:], centres[0])
		return first == twinFirst && second == twinSecond
	})
}

func TestFitsEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		pixels, corners := noise(r), randomSites(r, size.Y, 10)
		var overlaps []Overlap
		unit, f := 1+3*r.Int32N(2), NewFitter(pixels, 12)
		for _, pair := range randomPairs(r, r.IntN(4), pixels, pixels) {
			overlaps = append(overlaps, Overlap{pair.A, pair.B, unit * (1 + r.Int32N(9/unit)), unit * (1 + r.Int32N(9/unit))})
		}
		got, want := make([]Fit, len(corners)), make([]Fit, len(corners))
		f.Shape(size.X, overlaps)
		f.Fit(got, corners, r.Int32N(1<<r.IntN(26)))
		f.fitPortable(want, corners)
		return slices.Equal(got, want)
	})
}

func TestFillCapsuleEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		sin, cos := math.Sincos(float64(r.IntN(16)) * math.Pi / 8)
		halves := func(n int) float64 { return float64(r.IntN(2*n)) / 2 } // Centres then lie on the outline.
		c, area := Capsule{halves(13), halves(9), cos, sin, halves(6), halves(5)}, image.Rectangle{Max: size}.Add(image.Pt(-1, 2))
		beneath := r.IntN(2) == 0
		with := func(fill func(Rows, image.Rectangle, Capsule, uint32, bool)) func(Rows) {
			return func(dst Rows) {
				for i := 0; i < len(dst.Pix)/4; i += 3 {
					Words(dst.Pix)[i] = 0
				}
				fill(dst, area, c, 0x12345678, beneath)
			}
		}
		return alike(r, with(FillCapsule), with(fillCapsulePortable))
	})
}

// randomQuadrangle lies near the origin, and its pixels are 1/scale of the canvas's.
func randomQuadrangle(r *rand.Rand, scale float64) *Quadrangle {
	x, y, angle := 6*r.Float64(), 4*r.Float64(), 7*r.Float64()
	ramp := func(angle, from float64) Ramp {
		sin, cos := math.Sincos(angle)
		return Ramp{int((from - x*cos - y*sin) * scale * (1 << 16)), int(cos * scale * (1 << 16)), int(sin * scale * (1 << 16))}
	}
	length := func() int { return int((1 + 7*r.Float64()) * scale * (1 << 16)) }
	place := func() image.Point { return image.Pt(r.IntN(50<<8)-5<<8, r.IntN(50<<8)-5<<8) }
	bent := angle + r.Float64() - 0.5
	q := &Quadrangle{
		Past: ramp(angle, 4), Side: ramp(angle+math.Pi/2, 0), U: ramp(1, 0), V: ramp(2, 0), Fixed: r.IntN(2) == 0,
		Length: length(), Half: [2]int{length(), length()}, Cap: [2]int{256 * r.IntN(2), 256 * r.IntN(2)},
		Texture: noise(r), TextureSize: image.Pt(side, side), From: place(), Before: place(), Zoom: image.Pt(r.IntN(3000), r.IntN(3000)),
		Blend: length() * r.IntN(2), Flatten: r.IntN(257), Bristles: new([BristleSteps + 3]int8), Grain: r.IntN(BristleSteps), Hairs: r.IntN(200),
		Ridge: r.IntN(65) - 32, Streaks: r.IntN(30), Ragged: r.IntN(100), Sharpness: r.IntN(1200),
	}
	q.Span, q.Bend = q.Past.Minus(ramp(bent, -4)), ramp(bent+math.Pi/2, 0).Minus(q.Side)
	for i := range q.Bristles {
		q.Bristles[i] = int8(r.Uint32())
	}
	for k := range 3 {
		q.Mean[k], q.Tint[0][k], q.Tint[1][k] = r.Int32N(256), r.Int32N(400)-200, r.Int32N(400)-200
	}
	return q
}

func TestCanvasEqualsItsTwin(t *testing.T) {
	painted := 0
	trials(t, func(r *rand.Rand, size image.Point) bool {
		var got, want Canvas
		got.Reset(size)
		want.Reset(size)
		for range 4 {
			q, area := randomQuadrangle(r, []float64{0.2, 1, 9, 40}[r.IntN(4)]), image.Rectangle{image.Pt(r.IntN(size.X), r.IntN(2)), size}
			got.Beneath(q, area)
			want.beneathPortable(q, area)
		}
		if slices.Max(want.greenWeight) > 0 {
			painted++
		}
		return slices.Equal(got.redBlue, want.redBlue) && slices.Equal(got.greenWeight, want.greenWeight) &&
			alike(r, got.Resolve, func(dst Rows) { want.resolvePortable(dst, 0) })
	})
	if painted < 200 {
		t.Errorf("only %d trials had any paint", painted)
	}
}

func TestSobelAndRidgesEqualTheirTwins(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		pixels, least := noise(r), r.IntN(3)*10
		for i := 0; i < len(pixels.Pix) && size.Y%2 == 0; i++ {
			pixels.Pix[i] &= 3 // Few levels give ties.
		}
		var got, want [3][]Edge
		for y := range got {
			got[y], want[y] = make([]Edge, size.X+2), make([]Edge, size.X+2)
			Sobel(got[y], Rows{pixels.Pix[y*pixels.Stride:], pixels.Stride}, least)
			sobelPortable(want[y], Rows{pixels.Pix[y*pixels.Stride:], pixels.Stride}, least, 0)
		}
		strong := int(want[1][1]>>2) + r.IntN(2)
		return slices.Equal(slices.Concat(got[:]...), slices.Concat(want[:]...)) &&
			alike(r, func(dst Rows) { Ridges(dst.Pix[:size.X], want, strong) }, func(dst Rows) { ridgesPortable(dst.Pix[:size.X], want, strong, 0) })
	})
}

func TestChamferEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		row, beside, backward := make([]uint16, 3*size.X), make([]uint16, 3*size.X), r.IntN(2) == 0
		for x := range row {
			row[x], beside[x] = uint16(min(65000, r.IntN(20)<<r.IntN(20))), uint16(min(65000, 9+r.IntN(20)<<r.IntN(20)))
		}
		twin := slices.Clone(row)
		Chamfer(row, beside, backward)
		chamferPortable(twin, beside, backward, 0)
		return slices.Equal(row, twin)
	})
}

func TestLabEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		tables, src := &LabTables{Gains: [4]int32{174, 750, 300}, Offsets: [4]int32{-24 << 16, 128 << 16, 128 << 16}}, Words(noise(r).Pix)[:size.X]
		for i := range 3 * 256 * 3 {
			tables.Shares[i/768][i/3%256][i%3] = r.Int32N(FullLight << SpareBits / 2)
		}
		for i := range tables.Roots {
			tables.Roots[i] = FullRoot/2 + r.Int32N(FullRoot/4)
		}
		return alike(r, func(dst Rows) { Lab(Words(dst.Pix), src, tables) }, func(dst Rows) { labPortable(Words(dst.Pix), src, tables) })
	})
}

func TestScharrEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		var rows [3][]int32
		width, group := 3*size.X, []int{3, 4, MostGroup}[r.IntN(3)]
		for i, level := range noise(r).Pix[:3*(width+2)] {
			rows[i%3] = append(rows[i%3], 4*int32(level))
		}
		got, want := make([]Products, (width+group-1)/group), make([]Products, (width+group-1)/group)
		Scharr(got, rows, group)
		scharrPortable(want, rows, group, 0)
		return slices.Equal(got, want)
	})
}

func TestLayEqualsItsTwin(t *testing.T) {
	var bristles [BristleSteps + 3]int8
	for i := range bristles {
		bristles[i] = int8(i * i * 31 >> 3)
	}
	trials(t, func(r *rand.Rand, size image.Point) bool {
		around := func(reach int) int { return r.IntN(2*reach) - reach }
		ramp := func(origin, step int) Ramp { return Ramp{origin + around(1<<16), around(step), around(step)} }
		channels := func(reach int) (c [4]int16) {
			for i := range c {
				c[i] = int16(around(reach))
			}
			return c
		}
		ribbon := Ribbon{
			Past: ramp(1<<16, 1<<13), Before: ramp(1<<16, 1<<13), Across: ramp(0, 1<<13), Head: ramp(-1<<15, 1<<13), Tail: ramp(-1<<15, 1<<13),
			U: ramp(4<<16, 1<<16), V: ramp(4<<16, 1<<16), Hair: ramp(0, 1<<20), Texture: noise(r), TextureSize: image.Pt(2+r.IntN(12), 2+r.IntN(12)),
			Bristles: &bristles, Inset: r.IntN(1000), Ragged: r.IntN(12), Tooth: r.IntN(12), Sharpness: r.IntN(1 << r.IntN(19)), Opacity: r.IntN(Whole),
			RimSteepness: r.IntN(200), Gain: channels(1 << 14), Tint: channels(300), Streak: channels(1 << 14), Rim: channels(2000), Transparent: r.IntN(2) == 0,
		}
		got := noise(r)
		want := Rows{slices.Clone(got.Pix), got.Stride}
		ribbon.Lay(got, size)
		ribbon.layPortable(want, size)
		return slices.Equal(got.Pix, want.Pix)
	})
}
