package face_test

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"

	"impasto/core/face"
	"impasto/core/internal/numeric/exact"
	"impasto/core/recipe"
	"impasto/internal/abstract"
	"impasto/internal/facetest"
)

func installed(t *testing.T) *face.Detector {
	t.Helper()
	d, err := face.Installed()
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// A subject is the portrait with its face at a place, in pixels, and turned clockwise.
type subject struct{ x, y, radius, degrees float64 }

func scene(t *testing.T, subjects ...subject) *image.NRGBA {
	m, portrait := abstract.Draw(1, 640, 480), facetest.Portrait(t)
	width, height := float64(portrait.Rect.Dx()), float64(portrait.Rect.Dy())
	for _, s := range subjects {
		sin, cos := exact.Sincos(s.degrees * math.Pi / 180)
		scale, x, y := s.radius/(facetest.Radius*width), facetest.X*width, facetest.Y*height
		sin, cos = scale*sin, scale*cos
		draw.BiLinear.Transform(m, f64.Aff3{cos, -sin, s.x - cos*x + sin*y, sin, cos, s.y - sin*x - cos*y}, portrait, portrait.Rect, draw.Src, nil)
	}
	return m
}

func wantFaces(t *testing.T, what string, marks []recipe.Mark, subjects ...subject) {
	t.Helper()
	isMissed := func(s subject) bool {
		return !slices.ContainsFunc(marks, func(m recipe.Mark) bool {
			return math.Hypot(640*m.Points[0].X-s.x, 480*m.Points[0].Y-s.y) < s.radius/4 && math.Abs(480*m.Size-s.radius) < s.radius/4
		})
	}
	if len(marks) != len(subjects) || slices.ContainsFunc(subjects, isMissed) {
		t.Errorf("%s: found %v, want %v", what, marks, subjects)
	}
}

func TestFacesAreFoundAtAnySizeAndSomeTilt(t *testing.T) {
	d := installed(t)
	for _, subjects := range [][]subject{
		{},
		{{320, 240, 260, 0}},
		{{500, 100, 17, 0}},
		{{45, 300, 70, 0}},
		{{130, 130, 80, 30}, {400, 300, 110, -25}, {560, 70, 30, 0}},
	} {
		wantFaces(t, "a scene", d.Find(scene(t, subjects...)), subjects...)
	}
}

func TestFacesAreFoundInAnyLight(t *testing.T) {
	d, s, noise := installed(t), subject{400, 200, 90, 0}, rand.New(rand.NewPCG(1, 2))
	for name, light := range map[string]func(c color.NRGBA) color.NRGBA{
		"dim": func(c color.NRGBA) color.NRGBA {
			grain := uint8(noise.IntN(3))
			return color.NRGBA{c.R/12 + grain, c.G/12 + grain, c.B/12 + grain, 255}
		},
		"blue": func(c color.NRGBA) color.NRGBA { return color.NRGBA{0, 0, c.B, 255} },
		"red":  func(c color.NRGBA) color.NRGBA { return color.NRGBA{c.R, 0, 0, 255} },
		"grey": func(c color.NRGBA) color.NRGBA { return color.NRGBA{c.G, c.G, c.G, 255} },
	} {
		m := scene(t, s)
		for i := range 640 * 480 {
			m.SetNRGBA(i%640, i/640, light(m.NRGBAAt(i%640, i/640)))
		}
		wantFaces(t, name, d.Find(m), s)
	}
}

// make test runs this in WebAssembly too.
func TestEveryPlatformFindsTheSame(t *testing.T) {
	portrait := facetest.Portrait(t)
	whole := abstract.Draw(2, 900, 500)
	draw.Draw(whole, portrait.Rect.Add(image.Pt(400, 70)), portrait, image.Point{}, draw.Src)
	marks := installed(t).Find(whole.SubImage(image.Rect(100, 20, 900, 500)).(*image.NRGBA))
	if got, want := fmt.Sprint(marks[0].Points, marks[0].Size, len(marks)), "[{0.5663 0.5165}] 0.2724 1"; got != want {
		t.Errorf("found %s, and other platforms %s", got, want)
	}
}

func TestOddPicturesHaveNoFaces(t *testing.T) {
	d, hidden := installed(t), facetest.Portrait(t)
	for i := 3; i < len(hidden.Pix); i += 4 {
		hidden.Pix[i] = 0
	}
	for _, m := range []*image.NRGBA{{}, hidden, abstract.Draw(1, 1, 1), abstract.Draw(1, 19, 18), abstract.Draw(1, 20000, 20), abstract.Draw(1, 1, 3000)} {
		if marks := d.Find(m); len(marks) > 0 {
			t.Errorf("a picture of %v has %v", m.Rect.Size(), marks)
		}
	}
}

func TestABadCascadeIsNamed(t *testing.T) {
	whole := facetest.Cascade(t)
	for _, file := range [][]byte{nil, whole[:16], whole[:len(whole)-1], []byte("<!doctype html><title>Not found</title>")} {
		if _, err := face.NewDetector(file); err == nil || !strings.Contains(err.Error(), "cascade is damaged") {
			t.Errorf("%d bytes give %v", len(file), err)
		}
	}
}

func TestFacesMatterToTheLooksThatPaintThem(t *testing.T) {
	painted := recipe.Values{"look": "painted"}
	for i, r := range []recipe.Recipe{{Method: "paint"}, {Method: "paint", Settings: painted}, {Method: "paint", Version: 1}, {Method: "mingle", Settings: painted}, {}} {
		if face.Matter(r) != (i < 2) {
			t.Errorf("wrong for %+v", r)
		}
	}
}

// A bar over more and more of its brow hides a face from the search at some point, but later in a row of others.
func TestAHalfHiddenFaceIsFoundSoonerInAGroup(t *testing.T) {
	d, row := installed(t), []subject{{320, 200, 30, 0}, {140, 200, 30, 0}, {500, 200, 30, 0}}
	found := func(subjects ...subject) (n int) {
		for depth := range 30 {
			m := scene(t, subjects...)
			draw.Draw(m, image.Rect(292, 175, 348, 185+depth), image.Black, image.Point{}, draw.Src)
			n += len(d.Find(m)) - (len(subjects) - 1)
		}
		return n
	}
	if alone, together := found(row[0]), found(row...); together <= alone || together > 30 {
		t.Errorf("of 30 it is found %d times alone, and %d in a group", alone, together)
	}
}
