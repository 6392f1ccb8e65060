package raster

import (
	"bytes"
	"image"
	"image/color"
	"math/rand/v2"
	"testing"
)

func noise(r *rand.Rand, size image.Point) *image.NRGBA {
	p := image.NewNRGBA(image.Rectangle{Max: size})
	for i := range p.Pix {
		p.Pix[i] = byte(r.Uint32())
	}
	return p
}

func TestAPartOfAResizeNeedsOnlyItsFootprint(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	size := func() image.Point { return image.Pt(1+r.IntN(70), 1+r.IntN(70)) }
	for range 200 {
		scale := Scale{size(), size()}
		source := noise(r, scale.From)
		part := image.Rectangle{image.Pt(r.IntN(scale.To.X), r.IntN(scale.To.Y)), scale.To}
		alone, whole := scale.Apply(Crop(source, scale.Footprint(part)), part), Resize(source, scale.To)
		if !bytes.Equal(alone.Pix, Pad(whole, part).Pix) {
			t.Fatalf("%v of %v differs from that part of the whole", part, scale)
		}
	}
}

func TestFiltersKeepAFlatColour(t *testing.T) {
	dot := image.NewNRGBA(image.Rect(0, 0, 1, 1))
	dot.SetNRGBA(0, 0, color.NRGBA{255, 1, 128, 255})
	flat := Pad(dot, image.Rect(0, 0, 38, 22))
	for _, p := range []*image.NRGBA{Resize(flat, image.Pt(7, 5)), Resize(flat, image.Pt(90, 51)), Blur(flat, 2.5), Halve(flat)} {
		if !bytes.Equal(p.Pix, bytes.Repeat(dot.Pix, len(p.Pix)/4)) {
			t.Errorf("the %v picture is not flat", p.Rect.Size())
		}
	}
}

func TestHalveAveragesAndIsOpaqueOnlyWhereAllFourAre(t *testing.T) {
	p := &image.NRGBA{Stride: 16, Rect: image.Rect(0, 0, 4, 2), Pix: []byte{
		0, 255, 10, 255, 4, 255, 20, 255 /**/, 8, 8, 8, 255, 8, 8, 8, 255,
		8, 255, 30, 255, 12, 255, 40, 255 /**/, 8, 8, 8, 255, 0, 0, 0, 0,
	}}
	if got, want := Halve(p).Pix, []byte{6, 255, 25, 255, 6, 6, 6, 0}; !bytes.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAPlanesCropSharesItsValuesAndCoordinates(t *testing.T) {
	p := NewPlane[int](image.Rect(-2, 3, 8, 9))
	part := p.Crop(image.Rect(5, 7, 20, 20))
	part.Set(7, 8, 1)
	clone := part.Clone()
	clone.Set(5, 7, 2)
	if p.At(7, 8) != 1 || p.Nearest(50, 50) != 1 || p.At(5, 7) != 0 {
		t.Errorf("the plane holds %v", p.Pix)
	}
	if p.Paste(clone); p.At(5, 7) != 2 {
		t.Error("the paste is missing")
	}
}
