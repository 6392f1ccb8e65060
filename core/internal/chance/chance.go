// Package chance makes random numbers that depend only on where they are used, so that a result
// is the same however its tasks are shared out.
package chance

// Dice is a state from which numbers are drawn. Start from a seed with New, branch off by pass and
// position with At, then draw.
type Dice uint64

const golden = 0x9E3779B97F4A7C15

// New returns the dice of a seed.
func New(seed uint32) Dice { return Dice(0).At(int(seed), 0) }

// At returns independent dice for two numbers, such as a position, or a level and a round.
func (d Dice) At(a, b int) Dice {
	return Dice(mix(uint64(d) + golden + uint64(a)<<32 + uint64(uint32(b))))
}

// Bits draws 64 random bits (SplitMix64).
func (d *Dice) Bits() uint64 {
	*d += golden
	return mix(uint64(*d))
}

// Below draws a number from 0 to n-1.
func (d *Dice) Below(n int) int { return int(d.Bits() >> 32 * uint64(n) >> 32) }

// Fraction draws a number from 0 up to 1.
func (d *Dice) Fraction() float64 { return float64(float64(d.Bits()>>11) / (1 << 53)) }

func mix(z uint64) uint64 {
	z = (z ^ z>>30) * 0xBF58476D1CE4E5B9
	z = (z ^ z>>27) * 0x94D049BB133111EB
	return z ^ z>>31
}
