// Package random makes random numbers that depend only on where they are used, so that a result
// is the same however its tasks are shared out.
package random

// A Stream is a state from which numbers are drawn. Start from a seed with New, branch off by pass
// and position with At, then draw.
type Stream uint64

const golden = 0x9E3779B97F4A7C15

// New returns the stream of a seed.
func New(seed uint32) Stream { return Stream(0).At(int(seed), 0) }

// At hashes two numbers, such as a position, or a level and a round, into an independent stream.
func (s Stream) At(a, b int) Stream {
	return Stream(mix(uint64(s) + golden + uint64(a)<<32 + uint64(uint32(b))))
}

// Bits draws 64 random bits (SplitMix64).
func (s *Stream) Bits() uint64 {
	*s += golden
	return mix(uint64(*s))
}

// Below draws a number from 0 to n-1.
func (s *Stream) Below(n int) int { return int(s.Bits() >> 32 * uint64(n) >> 32) }

// Fraction draws a number from 0 up to 1.
func (s *Stream) Fraction() float64 { return float64(float64(s.Bits()>>11) / (1 << 53)) }

func mix(z uint64) uint64 {
	z = (z ^ z>>30) * 0xBF58476D1CE4E5B9
	z = (z ^ z>>27) * 0x94D049BB133111EB
	return z ^ z>>31
}
