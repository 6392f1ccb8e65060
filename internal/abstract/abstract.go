// Package abstract draws abstract pictures from random expression trees, after
// Sims, "Artificial Evolution for Computer Graphics" (1991). It works in integers,
// so a seed gives the same pixels on every platform.
package abstract

import "image"

const (
	// depth is how many operators lie between a pixel and its coordinates. More gives busier pictures.
	depth = 5
	// candidates is how many trees are grown for one picture; the liveliest is kept.
	candidates = 12
	// probeSide is the side of the small picture on which a tree is judged.
	probeSide = 48
	// idealStep is the mean difference between neighbours in the probe that is
	// neither flat nor noise, as a share of the range of values.
	idealStep = one / 7
)

// Draw returns the seed's picture. Any size shows the same picture, cropped to its shape.
func Draw(seed uint64, width, height int) *image.NRGBA {
	random := generator(seed)
	tone, tint := liveliest(&random), liveliest(&random)
	first := random.below(len(palettes))
	near, far := ramp(palettes[first]), ramp(palettes[(first+1+random.below(len(palettes)-1))%len(palettes)])

	m := image.NewNRGBA(image.Rect(0, 0, width, height))
	side := max(width, height)
	for y := range height {
		xs, ys := coordinates(width, side, (2*y+1-height)*one/side)
		tones, tints := tone(xs, ys), tint(xs, ys)
		for x := range width {
			shade, blend := toLevel(tones[x]), toLevel(tints[x])
			blend = blend * blend / 0xff * blend / 0xff // the second palette is an accent
			pixel := m.Pix[m.PixOffset(x, y):]
			for c := range 3 {
				pixel[c] = uint8((int(near[shade][c])*(0xff-blend) + int(far[shade][c])*blend) / 0xff)
			}
			pixel[3] = 0xff
		}
	}
	return m
}

// coordinates gives the positions of a row's pixels, where the long side runs from -1 to 1.
func coordinates(width, side, y int) (xs, ys row) {
	xs, ys = make(row, width), make(row, width)
	for x := range xs {
		xs[x], ys[x] = int32((2*x+1-width)*one/side), int32(y)
	}
	return xs, ys
}

func toLevel(v int32) int { return int(min(max(v+one, 0), 2*one) * 0xff / (2 * one)) }

// liveliest grows several trees and keeps the best, since most random trees are flat or noise.
func liveliest(random *generator) expression {
	var best expression
	least := 0
	for range candidates {
		tree := grow(random, depth)
		if fault := dullness(tree); best == nil || fault < least {
			best, least = tree, fault
		}
	}
	return best
}

// dullness is least for a tree that changes at the ideal rate both across and
// down, and spends equal area on each tone.
func dullness(tree expression) int {
	const tones, area = 8, probeSide * probeSide
	var (
		across, down int
		counts       [tones]int
		above        row
	)
	for y := range probeSide {
		values := tree(coordinates(probeSide, probeSide, (2*y+1-probeSide)*one/probeSide))
		for x, v := range values {
			counts[toLevel(v)*tones/256]++
			if x > 0 && y > 0 {
				across += int(abs(v - values[x-1]))
				down += int(abs(v - above[x]))
			}
		}
		above = values
	}
	fault := (abs(across/2-idealStep*area) + abs(down/2-idealStep*area)) / idealStep
	for _, count := range counts {
		fault += abs(count - area/tones)
	}
	return fault
}

func abs[T int | int32](v T) T { return max(v, -v) }

// palettes run from dark to light, as 0xRRGGBB.
var palettes = [][5]uint32{
	{0x0b1233, 0x1d4e89, 0x2a9d8f, 0xe9c46a, 0xfff6df},
	{0x1e0b2b, 0x7a1f5c, 0xd8433b, 0xf6a23c, 0xfff1c9},
	{0x07201e, 0x1f5c45, 0x7fa650, 0xe3d27a, 0xfbfaf0},
	{0x14101c, 0x3d348b, 0x7678ed, 0xf7a9a8, 0xfff3ec},
	{0x1b1412, 0x6b2f1e, 0xc06c35, 0xa9c5c0, 0xf5f1e6},
	{0x061a2b, 0x0f5e7a, 0xe4572e, 0xf3b391, 0xfdf8f0},
}

// ramp spreads a palette over 256 shades.
func ramp(palette [5]uint32) (shades [256][3]uint8) {
	for shade := range shades {
		from, to, along := palette[shade/64], palette[shade/64+1], uint32(shade%64)
		for c, shift := range [3]int{16, 8, 0} {
			shades[shade][c] = uint8((from>>shift&0xff*(64-along) + to>>shift&0xff*along) / 64)
		}
	}
	return shades
}
