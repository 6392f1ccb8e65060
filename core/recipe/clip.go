package recipe

import (
	"fmt"
	"math"
)

// checkClip checks the parts of a recipe that only a clip has.
func checkClip(r Recipe) error {
	if !within(r.From, 0, math.MaxInt32) || r.To != 0 && !(r.To > r.From && r.To <= math.MaxInt32) {
		return fmt.Errorf("a clip can't be painted from %g to %g seconds", r.From, r.To)
	}
	keys := map[int]bool{}
	for _, p := range r.Pictures {
		switch {
		case p.Role != Key:
		case p.Frame < 0:
			return fmt.Errorf("%s: frames count from 0, so there is no frame %d", p.Title(), p.Frame)
		case keys[p.Frame]:
			return fmt.Errorf("%s: frame %d has a key already", p.Title(), p.Frame)
		default:
			keys[p.Frame] = true
		}
	}
	return nil
}
