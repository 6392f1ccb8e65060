package clip

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/video/opticalflow"
	"impasto/core/recipe"
)

const (
	// searchGap is the least number of frames between two searches for faces. A search costs about a third of an anchor.
	searchGap = 24
	// A face is followed until mostMisses searches in a row have missed it, so that one that turns away keeps its colours.
	mostMisses = 3
)

// faces follows a shot's faces from anchor to anchor.
type faces struct {
	all []face
	// searched is the frame that was searched last.
	searched int
}

type face struct {
	recipe.Mark
	misses int
}

// update brings the faces to an anchor, and returns those that are new. Back is nil at the start of a shot.
func (t *faces) update(find func(*image.NRGBA) []recipe.Mark, f *frame, back *route) (arrived []recipe.Mark) {
	size := f.grey.Rect.Max
	if back == nil {
		*t = faces{searched: f.number - searchGap}
	}
	for i := range t.all {
		t.all[i].Points = []recipe.Point{ahead(t.all[i].Points[0], &back.Flow, size)}
	}
	if find == nil || f.number < t.searched+searchGap {
		return nil
	}
	t.searched = f.number
	for i := range t.all {
		t.all[i].misses++
	}
	for _, found := range find(f.pixels) {
		if i := slices.IndexFunc(t.all, func(known face) bool { return squareOf(known.Mark, size).Overlaps(squareOf(found, size)) }); i >= 0 {
			t.all[i] = face{Mark: found}
		} else {
			t.all, arrived = append(t.all, face{Mark: found}), append(arrived, found)
		}
	}
	t.all = slices.DeleteFunc(t.all, func(f face) bool { return f.misses >= mostMisses })
	return arrived
}

// after returns some marks, and the faces'.
func (t *faces) after(marks []recipe.Mark) []recipe.Mark {
	marks = slices.Clone(marks)
	for _, f := range t.all {
		marks = append(marks, f.Mark)
	}
	return marks
}

// ahead returns the place whose flow leads nearest to a point, in fractions of a frame of a size.
func ahead(p recipe.Point, back *opticalflow.Flow, size image.Point) recipe.Point {
	wantX, wantY := int(p.X*float64(size.X*opticalflow.Pixel)), int(p.Y*float64(size.Y*opticalflow.Pixel))
	least, found := math.MaxInt, image.Point{}
	for i, v := range back.Pix {
		x, y := v.Target(i%back.Stride, i/back.Stride)
		if miss := max(x-wantX, wantX-x) + max(y-wantY, wantY-y) + 8*int(v.Doubt); miss < least {
			least, found = miss, image.Pt(wantX-int(v.X), wantY-int(v.Y))
		}
	}
	within := func(place, side int) float64 { return max(0, min(1, float64(place)/float64(side*opticalflow.Pixel))) }
	return recipe.Point{X: within(found.X, size.X), Y: within(found.Y, size.Y)}
}

// squareOf returns the nodes that a face's circle spans.
func squareOf(m recipe.Mark, size image.Point) image.Rectangle {
	centre := image.Pt(int(m.Points[0].X*float64(size.X)), int(m.Points[0].Y*float64(size.Y))).Div(opticalflow.Spacing)
	return image.Rectangle{centre, centre}.Inset(-1 - int(m.Size*float64(raster.ShortSide(size)))/opticalflow.Spacing)
}

// wantFaces asks for fresh paint on some faces, and as far around them as their colours reach.
func wantFaces(wanted nodeMap, marks []recipe.Mark, size image.Point) {
	for _, m := range marks {
		square := squareOf(m, size)
		around := wanted.Crop(square.Inset(-square.Dx() / 3))
		for y := around.Rect.Min.Y; y < around.Rect.Max.Y; y++ {
			for x := range around.Row(y) {
				around.Row(y)[x] = 255
			}
		}
	}
}
