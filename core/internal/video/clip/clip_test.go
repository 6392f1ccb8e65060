package clip

import (
	"context"
	"image"
	"slices"
	"testing"

	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

var (
	view    = image.Rect(0, 0, 160, 96)
	scenery = mottled(1, 480, 96)
)

// mottled returns blots of colour that have the same lighting all over.
func mottled(seed uint32, width, height int) *image.NRGBA {
	blots := methodtest.Draw(width/6, height/6, func(x, y int) (r, g, b int) {
		hash := int(random.New(seed).At(x, y) & 0xFFFFFF)
		return 40 + hash&255*2/3, 40 + hash>>8&255*2/3, 20 + hash>>16/2
	})
	return raster.Resize(blots, image.Pt(width, height))
}

// panned shows the scenery from so many pixels on.
func panned(x int) *image.NRGBA {
	return raster.Moved(raster.Pad(scenery, view.Add(image.Pt(x, 0))), image.Point{})
}

// swapped has a picture's channels turned about.
func swapped(p *image.NRGBA) *image.NRGBA {
	return methodtest.Draw(p.Rect.Dx(), p.Rect.Dy(), func(x, y int) (r, g, b int) {
		c := p.NRGBAAt(x, y)
		return int(c.B), int(c.R), int(c.G)
	})
}

// filter is a method whose right answer for any frame is known.
func filter(apply func(*image.NRGBA) *image.NRGBA) job.Method {
	return job.Method{
		Spec:  recipe.Spec{Name: "filter", Canvas: recipe.Photo, Takes: map[recipe.Role]int{recipe.Painting: 0}},
		Paint: func(_ context.Context, j *job.Job) error { j.Deliver(apply(j.Photo().NRGBA)); return nil },
	}
}

// filmed returns n frames, ten a second.
func filmed(n int, draw func(i int) *image.NRGBA) Frames {
	return func(yield func(Frame, error) bool) {
		for i := range n {
			if !yield(Frame{Picture: draw(i), Time: float64(i) / 10}, nil) {
				return
			}
		}
	}
}

func painted(t *testing.T, m job.Method, source Frames) (all []*image.NRGBA) {
	t.Helper()
	p, err := NewPainter(m, recipe.Recipe{Pictures: []recipe.Picture{{Role: recipe.Photo}}}, nil, job.Setup{Cache: new(job.Cache)})
	if err == nil {
		err = p.Paint(t.Context(), source, func(f Frame) bool { all = append(all, f.Picture); return true })
	}
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func TestWhatComesIntoViewGetsFreshPaint(t *testing.T) {
	all := painted(t, filter(swapped), filmed(41, func(i int) *image.NRGBA { return panned(4 * i) }))
	want := swapped(panned(160)) // It shares nothing with the first frame.
	if off, unpainted := methodtest.Difference(all[40], want), methodtest.Difference(panned(160), want); off > unpainted/5 {
		t.Errorf("the last frame is %.1f levels from its own paint; unpainted it is %.1f", off, unpainted)
	}
}

func TestABlinkBetweenTwoAnchorsShows(t *testing.T) {
	eye := image.Rect(60, 40, 76, 52)
	all := painted(t, filter(swapped), filmed(longestSpan+1, func(i int) *image.NRGBA {
		frame := panned(0)
		if i == 5 {
			raster.Copy(frame, raster.Flat([4]byte{3: 255}, eye))
		}
		return frame
	}))
	if change := methodtest.Difference(raster.Crop(all[5], eye), all[0]); change < 40 {
		t.Errorf("the paint changes by %.0f levels", change)
	}
}

func TestThePaintThatFitsTakesOverADissolve(t *testing.T) {
	fits, lost := raster.NewPlane[uint8](image.Rect(0, 0, 20, 20)), raster.NewPlane[uint8](image.Rect(0, 0, 20, 20))
	for i := range lost.Pix {
		lost.Pix[i] = 255
	}
	if early, late := dissolve(20, 100, lost, fits), dissolve(236, 100, fits, lost); slices.Min(early.Pix) < 255 || slices.Max(late.Pix) > 0 {
		t.Error("paint that is lost keeps a share")
	}
}
