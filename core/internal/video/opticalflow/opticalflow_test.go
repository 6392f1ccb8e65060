package opticalflow

import (
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"impasto/core/internal/pixel/raster"
)

var size = image.Pt(321, 203)

// A scene gives the brightness at any place, so it can be moved exactly.
type scene func(x, y float64) float64

// ripples sums waves of many lengths and directions.
func ripples(seed uint64) scene {
	r := rand.New(rand.NewPCG(seed, 0))
	var waves [14][3]float64
	for i := range waves {
		sin, cos := math.Sincos(2 * math.Pi * r.Float64())
		frequency := 0.025 * math.Pow(1.25, float64(i))
		waves[i] = [3]float64{frequency * cos, frequency * sin, 7 * r.Float64()}
	}
	return func(x, y float64) float64 {
		sum := 128.0
		for _, w := range waves {
			sum += 12 * math.Sin(w[0]*x+w[1]*y+w[2])
		}
		return sum
	}
}

func (s scene) film() Grey {
	frame := image.NewNRGBA(image.Rectangle{Max: size})
	for i := range raster.Area(size) {
		x, y := i%size.X, i/size.X
		frame.Set(x, y, color.Gray{uint8(max(0, min(255, s(float64(x)+0.5, float64(y)+0.5))))})
	}
	return Halve(GreyOf(frame))
}

func TestKnownMotionsAreFound(t *testing.T) {
	sin, cos := math.Sincos(0.04)
	for name, back := range map[string]func(x, y float64) (float64, float64){
		"a fraction of a pixel": func(x, y float64) (float64, float64) { return x + 0.4, y - 0.3 },
		"a fast pan":            func(x, y float64) (float64, float64) { return x - 21.5, y + 9 },
		"a zoom":                func(x, y float64) (float64, float64) { return 160 + (x-160)*0.96, 100 + (y-100)*0.96 },
		"a turn":                func(x, y float64) (float64, float64) { return x*cos - y*sin + 4, x*sin + y*cos - 6 },
	} {
		s := ripples(1)
		p := Between(s.film(), scene(func(x, y float64) float64 { return s(back(x, y)) + 6 }).film())
		var miss, seen, wrong float64
		for i, v := range p.Back.Pix {
			x, y := float64(i%p.Back.Stride*Spacing), float64(i/p.Back.Stride*Spacing)
			toX, toY := back(x, y)
			inside := min(toX, toY, float64(size.X)-toX, float64(size.Y)-toY)
			if inside > 8 {
				miss, seen = miss+math.Hypot(x+float64(v.X)/Pixel-toX, y+float64(v.Y)/Pixel-toY), seen+1
			}
			if inside > 8 && v.Doubt > Lost/2 || inside < -12 && v.Doubt < Lost/2 {
				wrong++
			}
		}
		t.Logf("%s: misses by %.3f pixels", name, miss/seen)
		if p.Cut || miss/seen > 0.2 || wrong > seen/50 {
			t.Errorf("%s: misses by %.2f pixels, doubts %v nodes wrongly, cut: %v", name, miss/seen, wrong, p.Cut)
		}
	}
}

func TestWhatIsUncoveredOrHiddenIsInDoubt(t *testing.T) {
	ground, card := ripples(2), ripples(3)
	at := func(left float64) Grey {
		return scene(func(x, y float64) float64 {
			if x >= left && x < left+112 && y >= 40 && y < 168 {
				return card(x-left, y)
			}
			return ground(x, y)
		}).film()
	}
	p := Between(at(88), at(104))
	mean := func(f Flow, x int) (doubt int32) {
		for y := 8; y < 18; y++ {
			doubt += f.At(x/Spacing, y).Doubt
		}
		return doubt / 10
	}
	if uncovered, hidden := mean(p.Back, 96), mean(p.Forth, 208); min(uncovered, hidden) < Lost/2 {
		t.Errorf("the doubt is %d behind the card and %d before it", uncovered, hidden)
	}
	if on, off := p.Back.At(20, 13), p.Back.At(5, 13); abs(on.X+16*Pixel) > Pixel/4 || on.Doubt > 0 || off != (Vector{}) {
		t.Errorf("the card has %v and the ground %v", on, off)
	}
}

func TestNoiseMovesNothing(t *testing.T) {
	s, r := ripples(4), rand.New(rand.NewPCG(4, 0))
	noisy := scene(func(x, y float64) float64 { return s(x, y) + 2*r.NormFloat64() })
	p, moved := Between(noisy.film(), noisy.film()), 0
	for _, v := range p.Back.Pix {
		if v != (Vector{}) {
			moved++
		}
	}
	if moved > len(p.Back.Pix)/20 {
		t.Errorf("%d of %d nodes moved", moved, len(p.Back.Pix))
	}
}

func TestCutsAreFound(t *testing.T) {
	black := scene(func(_, _ float64) float64 { return 0 }).film()
	if !Between(ripples(5).film(), ripples(6).film()).Cut || !Between(black, ripples(5).film()).Cut {
		t.Error("a cut was missed")
	}
	if Between(black, black).Cut {
		t.Error("black was cut from black")
	}
}

func TestAnySizeHasAFlow(t *testing.T) {
	for _, size := range []image.Point{{1, 1}, {3, 200}, {200, 2}, {17, 49}} {
		g := Halve(raster.NewPlane[uint8](image.Rectangle{Max: size}))
		if p := Between(g, g); !reflect.DeepEqual(p.Back, Still(size)) {
			t.Errorf("%v moves", size)
		}
	}
}

func TestFlowsChainAndTurningIsNoStrain(t *testing.T) {
	linear := func(a, b, c, d float64) Flow {
		f := Still(size)
		for i := range f.Pix {
			x, y := float64(i%f.Stride*step), float64(i/f.Stride*step)
			f.Pix[i] = Vector{int32(a*x + b*y - x), int32(c*x + d*y - y), 100}
		}
		return f
	}
	turn, squeeze := linear(0.8, -0.6, 0.6, 0.8), linear(0.5, 0, 0, 1)
	if turned, squeezed := turn.Strain(9, 9), squeeze.Strain(0, 9); turned > 2 || squeezed != 96 {
		t.Errorf("a turn strains by %d, and halving by %d", turned, squeezed)
	}
	if twice := squeeze.Then(&squeeze); twice.At(8, 3) != (Vector{-6 * step, 0, 200}) {
		t.Errorf("halving twice gives %v", twice.At(8, 3))
	}
}
