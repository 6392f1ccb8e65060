package synth

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
)

// solved is a solution with its picture.
type solved struct {
	Picture *image.NRGBA
	Field   Field
}

func solve(t *testing.T, p Problem) solved {
	t.Helper()
	pool := scheduler.Goroutines(2)
	s, err := Solve(t.Context(), pool, p)
	check(t, err)
	picture, err := Picture(t.Context(), pool, p, s)
	check(t, err)
	return solved{picture, s[0].Field}
}

// distance is the squared difference of two patches, pixel by pixel.
func distance(a *image.NRGBA, inA image.Point, b *image.NRGBA, inB image.Point) (sum int) {
	for y := range Usual.Side {
		rowB := b.Pix[b.PixOffset(inB.X, inB.Y+y):]
		for i, v := range a.Pix[a.PixOffset(inA.X, inA.Y+y):][:4*Usual.Side] {
			sum += (int(v) - int(rowB[i])) * (int(v) - int(rowB[i]))
		}
	}
	return sum
}

func wantNearBruteForce(t *testing.T, field Field, exemplar, goal *image.NRGBA) {
	t.Helper()
	found, best := 0, 0
	for i := range 8 * 8 {
		cell := image.Pt(1+i%8, 1+i/8)
		corner, match, least := cell.Sub(image.Pt(1, 1)).Mul(Usual.Stride), field.At(cell.X, cell.Y), math.MaxInt
		for j := range 80 * 80 {
			least = min(least, distance(goal, corner, exemplar, image.Pt(j%80, j/80)))
		}
		found, best = found+distance(goal, corner, exemplar, image.Pt(int(match.X), int(match.Y))), best+least
	}
	if found < best || found > 3*best/2 {
		t.Errorf("the matches' distances sum to %d, and the least possible is %d", found, best)
	}
}

func TestAVoteIsTheWeightedMeanOfThePatchesOverAPixel(t *testing.T) {
	source, field, rng := methodtest.Painting(64, 64), NewField(0, Usual, image.Rect(0, 0, 6, 6)), random.New(2)
	for i := range field.Pix {
		field.Pix[i] = Position{uint16(rng.Below(50)), uint16(rng.Below(50))}
	}
	a := raster.NewArena()
	defer a.Free()
	voted := Vote(a, &field, source, image.Rect(0, 0, 20, 20))
	for i := range 20 * 20 {
		x, y, sum := i%20, i/20, 0
		for corner := range 4 {
			cx, cy := x/Usual.Stride+corner%2, y/Usual.Stride+corner/2
			dx, dy, match := x-(cx-1)*Usual.Stride, y-(cy-1)*Usual.Stride, field.At(cx, cy)
			sum += int(windows[Usual.Side][Usual.Stride][4*(dy*Usual.Side+dx)]) * int(source.NRGBAAt(int(match.X)+dx, int(match.Y)+dy).G)
		}
		if got := int(voted.NRGBAAt(x, y).G); got != (sum+128)/256 {
			t.Fatalf("at %d, %d the vote is %d; want %d", x, y, got, (sum+128)/256)
		}
	}
}
