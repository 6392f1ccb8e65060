package random

import "testing"

func TestNeighbouringPlacesDrawIndependently(t *testing.T) {
	var pairs [4][4]int
	for i := range 16_000 {
		here, right := New(1).At(i%160, i/160), New(1).At(i%160+1, i/160)
		pairs[here.Below(4)][int(4*right.Fraction())]++
	}
	for _, row := range pairs {
		for _, n := range row {
			if n < 880 || n > 1120 { // four deviations from 1000
				t.Fatalf("the sixteen pairs of draws came %v times", pairs)
			}
		}
	}
}
