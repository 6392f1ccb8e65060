package brush

import (
	"image"
	"math"
	"testing"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
)

var round = Tip{Head: 0.5, Tail: 0.5}

func greys(width, height int, level func(x, y int) int) *image.NRGBA {
	return methodtest.Draw(width, height, func(x, y int) (r, g, b int) { return level(x, y), level(x, y), level(x, y) })
}

func flat(level int) func(x, y int) int { return func(int, int) int { return level } }

func libraryOf(t *testing.T, painting *image.NRGBA, labels ...raster.Plane[uint8]) Library {
	t.Helper()
	l, err := Cut(t.Context(), scheduler.Goroutines(1), []scheduler.Shared[*image.NRGBA]{scheduler.Share(painting)}, labels, 1)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// drawn returns an area of some strokes on a grey.
func drawn(l Library, area image.Rectangle, zoom float64, level int, strokes ...Stroke) *image.NRGBA {
	pen := Pen{Picture: NewPicture(area), Frame: Frame{Scale: geometry.V(zoom, zoom)}, Textures: l.Textures}
	raster.Copy(pen.Picture, raster.Flat([4]byte{byte(level), byte(level), byte(level), GroundHeight}, area))
	for i := range strokes {
		pen.Draw(&strokes[i])
	}
	return pen.Picture
}

// arc is a quarter of the circle of radius 60 about the origin. Its ribbon is level, and straddles y = 50.
func arc() Stroke {
	s := Stroke{Width: 16, Tip: round, Colour: Grey(120), Contrast: 1}
	s.Ribbon = Ribbon{Start: geometry.V(20, 50), Middle: geometry.V(50, 50), End: geometry.V(80, 50), Width: 16, Mean: Grey(120)}
	for i := range s.Path {
		sin, cos := math.Sincos(float64(i) / (Joints - 1) * math.Pi / 2)
		s.Path[i] = geometry.V(60*cos, 60*sin)
	}
	return s
}

func halves(_, y int) int { return 40 + 160*(y/50) }

func TestARibbonIsBentAlongItsPath(t *testing.T) {
	picture := drawn(libraryOf(t, greys(100, 100, halves)), image.Rect(0, 0, 80, 80), 1, 255, arc())
	for degrees := 12.0; degrees < 80; degrees++ {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		for radius, want := range map[float64]int{49: 255, 56: 200, 64: 40, 71: 255} {
			if got := int(picture.NRGBAAt(int(radius*cos), int(radius*sin)).G); max(got-want, want-got) > 12 {
				t.Fatalf("at %v° and radius %v the level is %d, not %d", degrees, radius, got, want)
			}
		}
	}
}

func TestAnyAreaEqualsThatOfTheWholeAlsoUnderTheLamp(t *testing.T) {
	l, s, lamp := libraryOf(t, methodtest.Painting(100, 100)), arc(), Lamp{Strength: 1, Zoom: 5}
	s.Tip.Ragged, s.Tip.Streaks, s.Tip.Thickness = 0.3, 8, 50
	lit := func(area image.Rectangle) *image.NRGBA {
		return lamp.Light(drawn(l, area.Inset(-lamp.Halo()), 5, 200, s), area)
	}
	whole := lit(image.Rect(0, 0, 350, 350))
	for _, area := range scheduler.Grid(whole.Rect, 67, 0) {
		if !methodtest.Equal(lit(area), raster.Crop(whole, area)) {
			t.Fatalf("%v differs", area)
		}
	}
}

func TestTransparentPaintDarkensWhereItOverlapsAndAtItsRim(t *testing.T) {
	l, s := libraryOf(t, greys(100, 100, flat(120))), arc()
	s.Colour, s.Tip.Transparent, s.Tip.Rim = Grey(191), true, 0.3
	once, twice := drawn(l, image.Rect(0, 0, 320, 320), 4, 255, s), drawn(l, image.Rect(0, 0, 320, 320), 4, 255, s, s)
	if a, b, rim := once.NRGBAAt(170, 170).G, twice.NRGBAAt(170, 170).G, once.NRGBAAt(190, 190).G; a < 187 || a > 195 || b < 139 || b > 147 || rim > a-6 {
		t.Errorf("one coat gives %d, with a rim of %d, and two give %d", a, rim, b)
	}
}

func TestTheLampLightsTheSlopeThatFacesIt(t *testing.T) {
	s, lamp, area := arc(), Lamp{Strength: 1, Zoom: 3}, image.Rect(0, 0, 240, 240)
	s.Tip.Thickness = 80
	picture := lamp.Light(drawn(libraryOf(t, greys(100, 100, flat(120))), area.Inset(-lamp.Halo()), 3, 120, s), area)
	near, far := 0, 0
	for i := range 12 {
		near, far = near+int(picture.NRGBAAt(107+i, 107+i).G), far+int(picture.NRGBAAt(147-i, 147-i).G)
	}
	if near < far+12*10 {
		t.Errorf("the stroke's near side has the level %d, and its far side %d", near/12, far/12)
	}
}

func TestRibbonsFollowThePaintingsStrokesAndKeepOffItsClearParts(t *testing.T) {
	painting := greys(200, 160, func(x, y int) int { return 60 + (x+y)/5%2*120 })
	raster.Copy(painting, image.NewNRGBA(image.Rect(0, 0, 80, 160)))
	for _, c := range libraryOf(t, painting).shelves.Value()[0].cuts {
		if way := c.End.Minus(c.Start).Unit(); c.Middle.X < 80 || c.Middle.X > 110 && math.Abs(way.X+way.Y) > 0.3 {
			t.Fatalf("a ribbon at %v runs along %v", c.Middle, way)
		}
	}
}

func TestARibbonIsChosenByColourProfileAndLabel(t *testing.T) {
	painting := greys(240, 200, func(x, y int) int { return 50 + x/120*110 + y/20%2*40 })
	labels := raster.NewPlane[uint8](painting.Rect)
	for i := range labels.Pix[:240*60] {
		labels.Pix[i] = 1
	}
	chooser, rng := libraryOf(t, painting, labels).Chooser(), random.New(1)
	for range 20 {
		s := arc()
		s.Width = 9
		chooser.Dress(&s, Want{Colour: Grey(180), Profile: [...]int32{-20, -20, 20, 20}, Label: 1, Loose: 1}, &rng)
		r := s.Ribbon
		side := r.End.Minus(r.Start).Unit().Normal().Times(r.Width / 2.5)
		before, after := r.Middle.Minus(side).Pixel(), r.Middle.Plus(1, side).Pixel()
		if r.Middle.X < 120 || r.Middle.Y >= 60 || painting.NRGBAAt(before.X, before.Y).G >= painting.NRGBAAt(after.X, after.Y).G {
			t.Fatalf("it is %+v", r)
		}
	}
}

// planned returns the strokes for a target on a grey, or with a transparent tip on paper.
func planned(t *testing.T, target *image.NRGBA, layer Layer, cell Cell) (Library, []Stroke) {
	t.Helper()
	l, flow := libraryOf(t, greys(100, 100, flat(200))), orientation.Of(target, CellSide, 2)
	sheet := Sheet{Frame: Frame{Scale: geometry.V(1, 1)}, Target: target, Paper: layer.Tip.Transparent, Tiles: 9, Broad: flow, Fine: flow}
	sheet.Cells = raster.NewPlane[Cell](flow.Cells.Rect)
	for i := range sheet.Cells.Pix {
		sheet.Cells.Pix[i] = cell
	}
	under := Stroke{Path: PathAlong(geometry.V(-200, 64), geometry.V(328, 64)), Width: 200, Ribbon: arc().Ribbon, Colour: Grey(200), Tip: round}
	layer.Width, layer.Length, layer.Tolerance = 6, 6, 1
	strokes, err := Plan(t.Context(), scheduler.Goroutines(2), []Work{Begin(sheet, l.Textures, []Stroke{under})}, []Layer{layer}, l)
	if err != nil {
		t.Fatal(err)
	}
	return l, strokes[0]
}

func ring(x, y int) int {
	if math.Abs(math.Hypot(float64(x-64), float64(y-64))-40) < 5 {
		return 60
	}
	return 200
}

func TestStrokesGoWhereThePaintLacksAShapeAndRunAlongIt(t *testing.T) {
	target := greys(128, 128, ring)
	l, strokes := planned(t, target, Layer{Tip: round}, Cell{Broad: 20})
	length, bowed := 0.0, 0.0
	for _, s := range strokes {
		length += s.Path.Length() / float64(len(strokes))
		bowed += (s.Path.Middle().Minus(geometry.V(64, 64)).Length() - s.Path[0].Toward(s.Path[Joints-1], 0.5).Minus(geometry.V(64, 64)).Length()) / float64(len(strokes))
		for _, p := range s.Path {
			if off := p.Minus(geometry.V(64, 64)).Length() - 40; math.Abs(off) > 12 {
				t.Fatalf("a stroke passes %.0f pixels from the ring", off)
			}
		}
	}
	if bowed < 0.7 {
		t.Errorf("the strokes bow outward by only %.1f pixels", bowed)
	}
	bare := methodtest.Difference(greys(128, 128, flat(200)), target)
	result := drawn(l, target.Rect, 1, 200, strokes...)
	if raster.SetAlpha(result, 255); methodtest.Difference(result, target) > bare/3 || length < 18 {
		t.Errorf("the error went from %.1f to %.1f, with strokes of %.0f pixels", bare, methodtest.Difference(result, target), length)
	}
	if _, none := planned(t, target, Layer{Tip: round}, Cell{Broad: 150}); len(none) > 0 {
		t.Errorf("an error within the tolerance got %d strokes", len(none))
	}
}

func TestACoveringLayerCoversWhatHasNoError(t *testing.T) {
	target := greys(128, 128, flat(200))
	l, strokes := planned(t, target, Layer{Tip: round, Covers: true}, Cell{Broad: 20, Cover: true})
	if result := drawn(l, target.Rect, 1, 0, strokes...); methodtest.Difference(raster.Crop(result, target.Rect.Inset(8)), target) > 40 {
		t.Errorf("%d strokes leave it bare", len(strokes))
	}
}

func TestTransparentStrokesAddUpToTheTargetAndSpareTheLights(t *testing.T) {
	l, strokes := planned(t, greys(128, 128, func(x, y int) int { return min(255, ring(x, y)+60) }), Layer{Tip: Tip{Head: 0.5, Tail: 0.5, Transparent: true}, Caution: 1}, Cell{Broad: 12})
	result, on, beside := drawn(l, image.Rect(0, 0, 128, 128), 1, 255, strokes...), 0, 0
	for i := range 100 {
		sin, cos := math.Sincos(float64(i))
		on, beside = on+int(result.NRGBAAt(64+int(40*cos), 64+int(40*sin)).G), beside+int(result.NRGBAAt(64+int(50*cos), 64+int(50*sin)).G)
	}
	if on < 100*100 || on > 145*100 || beside < 245*100 {
		t.Errorf("the ring is %d, not 120, and the paper beside it %d", on/100, beside/100)
	}
}

func TestCautionKeepsTransparentStrokesPaler(t *testing.T) {
	meanLevel := func(caution float64) (level int32) {
		mottled := greys(128, 128, func(x, y int) int { return 90 + (x/5+y/5)%2*90 })
		_, strokes := planned(t, mottled, Layer{Tip: Tip{Head: 0.5, Tail: 0.5, Transparent: true}, Caution: caution}, Cell{Broad: 12})
		for _, s := range strokes {
			level += s.Colour.Luma()
		}
		return level / int32(len(strokes))
	}
	if bold, cautious := meanLevel(0), meanLevel(2); cautious < bold+15 {
		t.Errorf("the strokes have the level %d, and %d with caution", bold, cautious)
	}
}
