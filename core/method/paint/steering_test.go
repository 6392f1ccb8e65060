package paint

import (
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/method/paint/internal/look"
	"impasto/core/recipe"
)

func brush(tool string, radius float64, coordinates ...float64) recipe.Mark {
	return recipe.Mark{Tool: tool, Group: 1, Size: radius, Points: methodtest.Points(coordinates...)}
}

// with returns the case with one more picture.
func with(c methodtest.Case, role recipe.Role, picture *image.NRGBA) methodtest.Case {
	if c.Recipe.Pictures == nil {
		c.Recipe.Pictures = []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}}
	}
	c.Recipe.Pictures, c.Pictures = append(slices.Clone(c.Recipe.Pictures), recipe.Picture{Role: role}), append(slices.Clone(c.Pictures), picture)
	return c
}

func halves(width, height int, first func(x, y int) bool) *image.NRGBA {
	return methodtest.Draw(width, height, func(x, y int) (r, g, b int) {
		if first(x, y) {
			return 255, 255, 255
		}
		return 0, 0, 0
	})
}

func TestBlackInAMaskKeepsThePhotoExactly(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := with(m.scene(300, 240), recipe.Mask, halves(150, 120, func(x, _ int) bool { return x < 75 }))
		result, white, black := c.Paint(t), image.Rect(0, 0, 146, 240), image.Rect(154, 0, 300, 240)
		if !methodtest.Equal(raster.Crop(result, black), raster.Crop(c.Pictures[0], black)) {
			t.Error("the black half is not the photo")
		}
		if !methodtest.Equal(raster.Crop(result, white), raster.Crop(m.scene(300, 240).Paint(t), white)) {
			t.Error("the white half is not wholly painted")
		}
	})
}

func TestKeepAndStrengthLetThePhotoThrough(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := m.scene(300, 240)
		photo, full := c.Pictures[0], c.Paint(t)
		c.Recipe.Marks = []recipe.Mark{brush(look.Keep, 0.2, 0.5, 0.5)}
		if middle := image.Rect(125, 95, 175, 145); !methodtest.Equal(raster.Crop(c.Paint(t), middle), raster.Crop(photo, middle)) {
			t.Error("a kept area is not the photo")
		}
		c.Recipe.Marks, c.Recipe.Settings = nil, recipe.Values{"strength": 0.25}
		if share := methodtest.Difference(c.Paint(t), photo) / methodtest.Difference(full, photo); share < 0.24 || share > 0.26 {
			t.Errorf("strength 0.25 goes %.2f of the way", share)
		}
	})
}

func TestADabRepaintsOnlyItsPlaceAndEqualsAFullRun(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c, tasks := m.scene(640, 480), 0
		c.Cache, c.Pool = &job.Cache{}, scheduler.Goroutines(2)
		c.Pool.Profile = func(p scheduler.Pass) { tasks += p.Tasks }
		before := c.Paint(t)
		full := tasks
		for _, tool := range []string{look.Detail, look.Bolder, look.Again, look.Again} {
			tasks, c.Recipe.Marks = 0, append(c.Recipe.Marks, brush(tool, 0.08, 0.3, 0.5))
			after, near := c.Paint(t), image.Rect(140, 190, 244, 290)
			if methodtest.Difference(raster.Crop(after, near), before) < 1 {
				t.Errorf("%s changed nothing", tool)
			}
			if m.Settings[0].Default == "brushed" { // It plans all its strokes again, and they reach past the mark.
				near = near.Inset(-70)
			} else if 4*tasks > full {
				t.Errorf("%s took %d tasks, and a full run %d", tool, tasks, full)
			}
			if raster.Copy(before, raster.Crop(after, near)); !methodtest.Equal(before, after) {
				t.Errorf("%s changed pixels far from the mark", tool)
			}
		}
		if c.Cache = nil; !methodtest.Equal(c.Paint(t), before) {
			t.Error("a full run differs from the dabs made one by one")
		}
	})
}

func TestDetailComesCloserToThePhotoThanBolder(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := m.scene(300, 240)
		c.Pictures[0] = methodtest.Draw(300, 240, func(x, y int) (r, g, b int) { v := 60 + (x/5+y/7)%2*130; return v, v, v })
		c.Recipe.Settings = recipe.Values{"colours": 1}
		distance := func(marks ...recipe.Mark) float64 {
			c.Recipe.Marks = marks
			return methodtest.Difference(raster.Crop(c.Paint(t), image.Rect(110, 80, 190, 160)), c.Pictures[0])
		}
		if fine, usual, bold := distance(brush(look.Detail, 0.3, 0.5, 0.5)), distance(), distance(brush(look.Bolder, 0.3, 0.5, 0.5)); fine >= usual || usual >= bold {
			t.Errorf("distances from the photo: %.1f with more detail, %.1f without marks, %.1f bolder", fine, usual, bold)
		}
	})
}

// twoHands returns a painting whose left half is red and in level stripes, and whose right half is blue and in upright ones.
func twoHands() *image.NRGBA {
	return methodtest.Draw(300, 240, func(x, y int) (r, g, b int) {
		if x < 150 {
			return 130 + y/3%2*60 + x/4, 60, 60
		}
		return 60, 60, 130 + x/3%2*60 + y/4
	})
}

// levelness returns from -1 to 1 how far the lines in an area are level, and not upright.
func levelness(p *image.NRGBA, area image.Rectangle) float64 {
	part := raster.Crop(p, area)
	shifted := func(x, y int) float64 {
		return methodtest.Difference(part, raster.Moved(part, area.Min.Add(image.Pt(x, y))))
	}
	return (shifted(0, 1) - shifted(1, 0)) / (shifted(0, 1) + shifted(1, 0))
}

func TestGuidedAreasComeFromTheirPartners(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := with(m.scene(320, 240), recipe.PaintingGuide, halves(150, 120, func(x, _ int) bool { return x < 75 }))
		c = with(c, recipe.PhotoGuide, halves(320, 240, func(_, y int) bool { return y < 120 }))
		c.Pictures[1], c.Recipe.Settings = twoHands(), recipe.Values{"turn": 0}
		result, top, bottom := c.Paint(t), image.Rect(0, 0, 320, 110), image.Rect(0, 130, 320, 240)
		if above, below := meanColour(raster.Crop(result, top)), meanColour(raster.Crop(result, bottom)); above[0] < above[2]+60 || below[2] < below[0]+60 {
			t.Errorf("the top is %v and the bottom %v; want red over blue", above, below)
		}
		if above, below := levelness(result, top), levelness(result, bottom); above < 0.5 || below > -0.5 {
			t.Errorf("levelness is %.2f at the top and %.2f at the bottom", above, below)
		}
		c.SamePixelsOnAnyPool(t)

		c.Pictures[3] = halves(240, 240, func(int, int) bool { return true })
		if _, err := c.Try(t); err == nil || !strings.Contains(err.Error(), "240×240") || !strings.Contains(err.Error(), "320×240") {
			t.Errorf("a guide of another shape gave %v", err)
		}
	})
}

func TestAPairedAreaComesFromItsPaintingAndTheRestFromBoth(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := with(m.scene(320, 240), recipe.Painting, twoHands())
		from := brush(look.PairPainting, 0.2, 0.8, 0.1, 0.8, 0.9)
		from.Picture = 1
		c.Recipe.Marks, c.Recipe.Settings = []recipe.Mark{from, brush(look.PairPhoto, 0.2, 0.25, 0.8)}, recipe.Values{"turn": 0}
		result, paired := c.Paint(t), image.Rect(55, 167, 105, 217)
		if mean, level := meanColour(raster.Crop(result, paired)), levelness(result, paired); mean[2] < mean[0]+60 || level > -0.5 {
			t.Errorf("the paired area is %v with levelness %.2f; want blue and upright", mean, level)
		}
		second, rest := 0, colourmap.Sample(nil, raster.Moved(raster.Crop(result, image.Rect(160, 0, 320, 240)), image.Point{}))[0]
		for _, colour := range rest {
			if colour[1] < 90 && max(colour[0], colour[2]) > 120 {
				second++
			}
		}
		if share := float64(second) / float64(len(rest)); share < 0.15 || share > 0.85 {
			t.Errorf("%.2f of the rest has the second painting's colours", share)
		}
	})
}

func TestAvoidedAndTransparentPartsAreNeverUsed(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		hide := func(c *methodtest.Case, colour color.NRGBA) *image.NRGBA {
			for i := range 60 * 60 {
				c.Pictures[1].SetNRGBA(120+i%60, 90+i/60, colour)
			}
			return c.Paint(t)
		}
		c := m.scene(300, 240)
		if !methodtest.Equal(hide(&c, color.NRGBA{255, 0, 255, 0}), hide(&c, color.NRGBA{0, 255, 0, 0})) {
			t.Error("the colour under a transparent part changes the result")
		}
		c.Recipe.Marks = []recipe.Mark{brush(look.Avoid, 0.2, 0.5, 0.5)}
		if !methodtest.Equal(hide(&c, color.NRGBA{255, 0, 255, 255}), hide(&c, color.NRGBA{0, 255, 0, 255})) {
			t.Error("the colour under an avoid mark changes the result")
		}
		c.Recipe.Marks[0].Size = 1
		if _, err := c.Try(t); err == nil || !strings.Contains(err.Error(), "too little of the painting is left") {
			t.Errorf("avoiding everything gave %v", err)
		}
	})
}

func TestBrushworkFlowsAlongACurve(t *testing.T) {
	eachLook(t, func(t *testing.T, m method) {
		c := m.scene(320, 240)
		c.Recipe.Settings = recipe.Values{"turn": 0}
		for _, slope := range []float64{1.5, -1.5} {
			c.Recipe.Marks = []recipe.Mark{brush(look.Direction, 0, 0.6, 0.3-slope/5, 0.7, 0.3-slope/15, 0.8, 0.3+slope/15, 0.9, 0.3+slope/5)}
			field, want := orientation.Of(c.Paint(t), 16, 1), orientation.Along(1, slope)
			if got := field.At(240, 72); got.X*want.X+got.Y*want.Y < 0.3 {
				t.Errorf("beside a curve of slope %g the strokes run at %.2f radians, with coherence %.2f", slope, got.Angle(), got.Coherence())
			}
		}
	})
}
