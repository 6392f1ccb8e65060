package insert

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// Eq. 7.
func TestCoherenceCountsEachOfTheEightNeighbours(t *testing.T) {
	own, other := matching(image.Pt(0, 0), image.Pt(5, 5), 0), matching(image.Pt(0, 0), image.Pt(6, 5), 0)
	for i := range 25 {
		want := 0
		if dx, dy := i%5-2, i/5-2; max(dx, -dx, dy, -dy) == 1 {
			want = 1
		}
		for m, want := range map[match]int{own: 0, other: want, noMatch: 0} {
			nodes := slices.Repeat([]node{{match: own}}, 25)
			if nodes[i].match = m; unlike(nodes, 12, 5, own) != want {
				t.Errorf("with the match %x at node %d of 5×5, C is not %d", m, i, want)
			}
		}
	}
}

// Eq. 1 sums Eq. 8: here two nodes that each have one unlike neighbour.
func TestEnergyByHand(t *testing.T) {
	s := solver{problem: problem{coherence: 40}, nodes: raster.NewPlane[node](image.Rect(-1, -1, 3, 2))}
	s.nodes.Set(0, 0, node{match: matching(image.Pt(0, 0), image.Pt(5, 5), 0), distance: 7})
	s.nodes.Set(1, 0, node{match: matching(image.Pt(1, 0), image.Pt(5, 5), 0), distance: 11})
	if got := s.energy(); got != 7+11+2*40 {
		t.Errorf("the energy is %d", got)
	}
}

// Eqs. 3 and 4.
func TestANeighboursCandidateIsShiftedAndTurned(t *testing.T) {
	for degrees := -90.0; degrees <= 90; degrees += 22.5 {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		x, y := matching(image.Pt(3, 4), image.Pt(100, 80), uint8(int(degrees/180*halfTurn))).node(3+10, 4-5)
		if wantX, wantY := 100+stride*(10*cos+5*sin), 80+stride*(10*sin-5*cos); math.Hypot(float64(x)-wantX, float64(y)-wantY) > 1.5 {
			t.Errorf("turned by %g°, the candidate is (%d, %d), want (%.1f, %.1f)", degrees, x, y, wantX, wantY)
		}
	}
	for u, want := range map[int]uint8{0: 0, 128: 10, 256: 20} {
		if got := (&metric{turn: u}).alignment(10, 30); got != want {
			t.Errorf("u = %d/256 turns by %d, want %d", u, got, want)
		}
	}
}

// Eq. 8, but for C.
func TestDistanceByHand(t *testing.T) {
	same := target{look{y: 100, i: 120, q: 130, angle: 8}, texture{fine: 0x0A, coarse: 0x0400}}
	for name, c := range map[string]struct {
		change func(*target)
		weight uint8
		want   int32
	}{
		"same":      {func(*target) {}, plainWeight, 0},
		"Eq. 2":     {func(p *target) { p.y = 90 }, plainWeight, 10 * 3},
		"chroma":    {func(p *target) { p.i, p.q = 123, 126 }, plainWeight, (3 + 4) * 2},
		"Eq. 6":     {func(p *target) { p.texture = texture{fine: 0x1A, coarse: 0x1400} }, plainWeight, (16 + 16) / 2},
		"direction": {func(p *target) { p.angle = 3 }, plainWeight, 5 * 2},
		"W":         {func(p *target) { p.y = 90 }, plainWeight / 2, 10 * 3 / 2},
		"barred":    {func(*target) {}, 0, barred},
	} {
		one, wanted := image.Rect(0, 0, 1, 1), same
		c.change(&wanted)
		d := problem{
			painting: scheduler.Share(features{
				raster.Plane[look]{Pix: []look{same.look}, Stride: 1, Rect: one}, raster.Plane[texture]{Pix: []texture{same.texture}, Stride: 1, Rect: one},
			}),
			targets: scheduler.Share(raster.Plane[target]{Pix: []target{wanted}, Stride: 1, Rect: one}),
			weights: scheduler.Share(raster.Plane[uint8]{Pix: []uint8{c.weight}, Stride: 1, Rect: one}),
			texture: 128, turn: 256, chroma: 32,
		}.metric()
		if got := d.distance(0, 0, matching(image.Point{}, image.Point{}, 0)); got != c.want {
			t.Errorf("%s: the distance is %d, want %d", name, got, c.want)
		}
	}
}

// A node's own cost must change by as much as Eq. 1 does, in which each unlike pair counts twice.
func TestAFloodsCostIsTheChangeInEnergy(t *testing.T) {
	const middle = span + 1
	f := flood{metric: &metric{coherence: 40}}
	old, other := node{match: matching(image.Point{}, image.Pt(5, 5), 0), distance: 7}, node{match: matching(image.Point{}, image.Pt(9, 5), 0), distance: 3}
	f.nodes[middle], f.nodes[middle+1], f.nodes[middle+span], f.nodes[middle+span+1] = old, old, old, other
	s := solver{problem: problem{coherence: 40}, nodes: raster.Plane[node]{Pix: f.nodes[:], Stride: span}}
	before, change := s.energy(), f.cost(middle, other)-f.cost(middle, old)
	if f.nodes[middle] = other; s.energy()-before != change {
		t.Errorf("the cost changes by %d, and the energy by %d", change, s.energy()-before)
	}
}
