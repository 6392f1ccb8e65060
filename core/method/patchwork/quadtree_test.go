package patchwork

import (
	"image"
	"math"
	"slices"
	"testing"

	"impasto/core/internal/measure/segment"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
)

const edgeX = 75

// divided returns the quadtree of a picture with one upright edge.
func divided(size image.Point) (*quilt, raster.Plane[uint16]) {
	l := newLayout(32, 4)
	photo := methodtest.Draw(size.X, size.Y, func(x, _ int) (r, g, b int) { return 200 * min(1, x/edgeX), 100 * min(1, x/edgeX), 90 })
	photo = colour.LabPicture(raster.Pad(photo, l.cover(size).Inset(-l.overlap/2)))
	distances := edgeDistances(photo)
	return divide(l, photo, distances, 4, nil), distances
}

func TestSquaresCoverThePictureAndAreSmallestAtEdges(t *testing.T) {
	size := image.Pt(203, 150)
	q, _ := divided(size)
	all := q.squares(q.cells.Rect)
	for y := 0; y < size.Y; y += 149 {
		for x := range size.X {
			var over []square
			for _, s := range all {
				if image.Pt(x, y).In(q.core(s)) {
					over = append(over, s)
				}
			}
			if len(over) != 1 {
				t.Fatalf("(%d, %d) lies in the cores of %v", x, y, over)
			}
			if x == edgeX && over[0].level != q.levels-1 || math.Abs(float64(x-edgeX)) > 32 && over[0].level != 0 {
				t.Fatalf("the square at (%d, %d) has level %d", x, y, over[0].level)
			}
		}
	}
}

func TestNeighboursOverlapAlikeAtEveryLevel(t *testing.T) {
	q, _ := divided(image.Pt(128, 64))
	all := q.squares(q.cells.Rect)
	for i := range q.cells.Pix {
		q.cells.Pix[i].state = placed
	}
	lab := image.NewNRGBA(image.Rect(0, 0, 128, 64).Inset(-q.margin()))
	e := newEvaluator(source{lab: lab}, weights{overlap: 1}, nil, usage{})
	for _, s := range all {
		overlapping, pixels := 0, 0
		for _, other := range all {
			if shared := q.bounds(s).Intersect(q.bounds(other)); other != s && !shared.Empty() {
				if overlapping++; min(shared.Dx(), shared.Dy()) != q.overlap {
					t.Fatalf("%v and %v share %v", s, other, shared)
				}
				if shared.Dx() != shared.Dy() {
					pixels += shared.Dx() * shared.Dy()
				}
			}
		}
		if e.consider(q, s); e.neighbours != overlapping || e.perPixel != 1/float64(pixels) {
			t.Fatalf("%v overlaps %d squares on %d pixels, and has %d neighbours on %g", s, overlapping, pixels, e.neighbours, 1/e.perPixel)
		}
	}
	for level := 1; level < q.levels; level++ {
		if q.side(level) != (q.side(level-1)+q.overlap)/2 {
			t.Errorf("the side at level %d is not (N + L)/2", level)
		}
	}
}

func TestDistanceToAStraightEdge(t *testing.T) {
	_, distances := divided(image.Pt(128, 64))
	for x := range 128 {
		if got, want := float64(distances.At(x, 30))/segment.StraightStep, math.Abs(float64(x)+0.5-edgeX); math.Abs(got-want) > 0.5 {
			t.Fatalf("column %d is %g from the edge, want %g", x, got, want)
		}
	}
}

func TestWavesGrowFromASeedAndNeverTouch(t *testing.T) {
	q, distances := divided(image.Pt(700, 500))
	q.placeSeeds([]seed{{area: box(image.Pt(400, 300), 10)}}, distances)
	blocks := 0
	for i, wave := range q.waves(0) {
		for k, block := range wave {
			if i == 0 && !image.Pt(400, 300).Div(q.unit()).In(block.Inset(-blockPixels/q.unit())) {
				t.Errorf("the first wave has %v, far from the seed", block)
			}
			for _, other := range wave[:k] {
				if block.Inset(-1).Overlaps(other) {
					t.Errorf("%v and %v touch in wave %d", block, other, i)
				}
			}
			blocks++
		}
	}
	if blocks != 6*4 {
		t.Errorf("the waves have %d blocks, want 24", blocks)
	}
}

func TestQuadtreeViewOutlinesEverySquareOnce(t *testing.T) {
	size := image.Pt(128, 64)
	q, _ := divided(size)
	want, got := -size.X-size.Y, 0 // The picture's own sides are left out.
	for _, s := range q.squares(q.cells.Rect) {
		want += 2 * q.spacing(s.level)
	}
	for _, line := range q.quadtree(size).Lines {
		step := pixel(line[1], size).Sub(pixel(line[0], size))
		got += step.X + step.Y
	}
	if got != want {
		t.Errorf("the lines are %d pixels long, want %d", got, want)
	}
}

// §3.2.
func TestASquareSplitsAtAMeanDistanceOfEpsilon(t *testing.T) {
	l := newLayout(32, 2)
	photo := image.NewNRGBA(image.Rect(0, 0, 32, 32).Inset(-l.overlap / 2))
	distances := raster.NewPlane[uint16](photo.Rect)
	for i := range distances.Pix {
		distances.Pix[i] = uint16(segment.StraightStep * (4 + i%2*2))
	}
	for epsilon, want := range map[float64]int{4.9: 1, 5: 4} {
		if q := divide(l, photo, distances, epsilon, nil); len(q.squares(q.cells.Rect)) != want {
			t.Errorf("5 pixels from an edge, an ε of %g gives %v", epsilon, q.squares(q.cells.Rect))
		}
	}
}

func TestWeakRidgesCountOnlyWhereTheyJoinAStrongOne(t *testing.T) {
	const weak, strong = kernel.WeakRidge, kernel.StrongRidge
	ridges := []byte{8: strong, 16: weak, 17: weak, 12: weak, 27: 0}
	distances := raster.Plane[uint16]{Pix: slices.Repeat([]uint16{9}, len(ridges)), Stride: 7}
	traceEdges(distances, ridges)
	for i, distance := range distances.Pix {
		if want := i == 8 || i == 16 || i == 17; (distance == 0) != want {
			t.Errorf("pixel (%d, %d) has the distance %d", i%7, i/7, distance)
		}
	}
}
