package colourmap

import (
	"image"
	"image/color"
	"testing"

	"impasto/core/internal/testkit/methodtest"
)

func mapped(t Table, r, g, b uint8) color.NRGBA {
	p := image.NewNRGBA(image.Rect(0, 0, 1, 1))
	p.SetNRGBA(0, 0, color.NRGBA{r, g, b, 255})
	return t.Apply(p).NRGBAAt(0, 0)
}

func TestASkyStaysBlueWhereThePaintingHasLittleBlue(t *testing.T) {
	photo := Sample(nil, methodtest.Draw(100, 100, func(x, y int) (r, g, b int) {
		if y < 50 {
			return 90, 140, 210
		}
		return 30 + 2*x, 30 + 2*x, 20 + 2*x
	}))[0]
	painting := Sample(nil, methodtest.Draw(100, 100, func(x, y int) (r, g, b int) {
		if y < 8 {
			return 50, 80, 100 + x/5
		}
		return 60 + 3*x/2, 40 + x, 20 + x/2
	}))[0]
	if sky := mapped(Near(photo, photo, painting), 90, 140, 210); sky.B < sky.R+25 {
		t.Errorf("the sky becomes %v", sky)
	}
	if sky := mapped(Transport(photo, painting, 1), 90, 140, 210); sky.B > sky.R {
		t.Errorf("the whole histogram gives %v, so this pair shows nothing", sky)
	}
}

func TestNearKeepsTheOrderOfTones(t *testing.T) {
	photo := Sample(nil, methodtest.Photo(200, 150))[0]
	table, last := Near(photo, photo, Sample(nil, methodtest.Painting(200, 150))[0]), -1.0
	for grey := 0; grey < 256; grey += 48 {
		c := mapped(table, uint8(grey), uint8(grey), uint8(grey))
		tone := (&Colour{float64(c.R), float64(c.G), float64(c.B)}).Tone()
		if tone <= last {
			t.Errorf("grey %d becomes %v, which is no lighter than the last", grey, c)
		}
		last = tone
	}
}

func TestPartnersShareThePhotoOutOverThePalette(t *testing.T) {
	// Both of the photo's clusters are nearer to the first of the painting's, which is only half of that.
	own := []cluster{{Colour{100, 0, 0}, 0.5}, {Colour{125, 0, 0}, 0.5}}
	theirs := []cluster{{Colour{110, 0, 0}, 0.5}, {Colour{170, 0, 0}, 0.5}}
	if paired := partners(own, theirs); paired[0][0] > 115 || paired[1][0] < 160 {
		t.Errorf("the partners are %v; want one near each of the painting's", paired)
	}
}
