package kernel

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestMatchEqualsItsTwin(t *testing.T) {
	trials(t, func(r *rand.Rand, size image.Point) bool {
		s := Scan{
			Patches: noise(r), Source: noise(r), Patch: []image.Point{size, {3, 3}}[r.IntN(2)],
			First: side, Length: 1 + r.IntN(20), Backward: r.IntN(2) == 0,
			Beside: r.IntN(3) - 1, Beyond: (r.IntN(3) - 1) * side, Tries: 1 + r.IntN(5),
		}
		for range 20 * side {
			s.Allowed = append(s.Allowed, r.IntN(8) > 0)
		}
		for range 3 * side {
			s.Matches = append(s.Matches, int32(4*r.IntN(len(s.Allowed))))
			s.Jumps = append(s.Jumps, int32(4*r.IntN(len(s.Allowed))))
		}
		twin := s
		twin.Matches = slices.Clone(s.Matches)
		return Match(&s) == matchPortable(&twin) && slices.Equal(s.Matches, twin.Matches)
	})
}
