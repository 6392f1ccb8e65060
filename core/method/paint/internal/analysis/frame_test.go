package analysis

import (
	"image"
	"testing"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
)

// usedShare returns how much of an area is left opaque.
func usedShare(p *image.NRGBA, area image.Rectangle) float64 {
	used := 0
	for i := range raster.Area(area.Size()) {
		used += int(p.NRGBAAt(area.Min.X+i%area.Dx(), area.Min.Y+i/area.Dx()).A) / 255
	}
	return float64(used) / float64(raster.Area(area.Size()))
}

func TestAFrameIsLeftOutAndAHorizonIsNot(t *testing.T) {
	canvas := image.Rect(50, 40, 450, 360)
	framed := raster.Pad(raster.Flat([4]byte{250, 245, 230, 255}, image.Rect(0, 0, 500, 400)), image.Rect(0, 0, 500, 400))
	raster.Copy(framed, raster.Moved(raster.Blur(methodtest.Painting(400, 320), 2), canvas.Min))
	kept := Brushwork(framed)
	if whole, inside := usedShare(kept, kept.Rect)*500*400, usedShare(kept, canvas)*400*320; whole > inside+0.5 || inside < 0.75*400*320 {
		t.Errorf("%.0f pixels are used, of which %.0f lie within the frame", whole, inside)
	}

	landscape := methodtest.Painting(500, 400)
	raster.Copy(landscape, raster.Flat([4]byte{250, 245, 230, 255}, image.Rect(0, 0, 500, 60)))
	if sky := usedShare(Brushwork(landscape), image.Rect(20, 10, 480, 50)); sky < 0.9 {
		t.Errorf("%.2f of a low sky is used", sky)
	}
}

func TestASignatureIsLeftOutOfAnyCorner(t *testing.T) {
	for _, corner := range []image.Point{{30, 30}, {400, 40}, {25, 335}, {390, 365}} {
		signature := image.Rect(0, 0, 70, 14).Add(corner)
		kept := Brushwork(methodtest.Draw(500, 400, func(x, y int) (r, g, b int) {
			if image.Pt(x, y).In(signature) && (x+y/2)%5 < 2 {
				return 40, 30, 30
			}
			return 170 + x/20, 160 + y/20, 140
		}))
		if signed, all := usedShare(kept, signature), usedShare(kept, kept.Rect); signed > 0 || all < 0.85 {
			t.Errorf("with a signature at %v, %.2f of it is used, and %.2f of the painting", corner, signed, all)
		}
	}
}
