package main

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"image"
	"os"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
)

func workIn(name string) stored.Work {
	return must(stored.Open(name, bytes.NewReader(must(os.ReadFile(name)))))
}

// least returns the shortest command for a method, and the pictures that it names.
func least(spec recipe.Spec) (line string, pictures []recipe.Picture) {
	line = spec.Name
	for _, role := range spec.Needs() {
		line, pictures = fmt.Sprintf("%s %s.png", line, role), append(pictures, recipe.Picture{Role: role, Name: string(role) + ".png"})
	}
	if spec.Takes[recipe.Original] > 0 {
		line, pictures = line+" --original painting.png", append(pictures, recipe.Picture{Role: recipe.Original, Name: "painting.png"})
	}
	return line, pictures
}

func TestEveryMethodEqualsTheLibrary(t *testing.T) {
	enter(t)
	for _, spec := range core.Methods() {
		line, pictures := least(spec)
		succeed(t, line+" -o out.png --seed 7")
		var pixels []*image.NRGBA
		for _, p := range pictures {
			pixels = append(pixels, pixelsOf(p.Name))
		}
		want := must(new(core.Studio).Render(t.Context(), recipe.Recipe{Method: spec.Name, Seed: 7, Pictures: pictures}, pixels...))
		if !bytes.Equal(pixelsOf("out.png").Pix, want.Pix) {
			t.Errorf("%s: the file differs from the library's result", spec.Name)
		}
	}
}

func TestEverySettingIsAFlag(t *testing.T) {
	enter(t)
	for _, spec := range core.Methods() {
		line, _ := least(spec)
		line, want := line+" -o out.png --size 32", recipe.Values{}
		for _, s := range spec.Settings {
			switch s.Kind {
			case recipe.Switch:
				want[s.Name] = s.Default != true
			case recipe.Choice:
				want[s.Name] = s.Choices[len(s.Choices)-1]
			default:
				want[s.Name] = s.Min
			}
			line += fmt.Sprintf(" --%s %v", s.Name, want[s.Name])
		}
		succeed(t, line)
		if got := workIn("out.png").Recipe.Settings; !reflect.DeepEqual(got, want) {
			t.Errorf("%s: the PNG carries %v, want %v", spec.Name, got, want)
		}
	}
}

func TestAnalogyAndGrow(t *testing.T) {
	enter(t)
	put("mask.png", halves(96, 64))
	put("other.png", halves(20, 90))
	const analogy = "analogy photo.png painting.png -o out.png "
	succeed(t, analogy+"--weight 0.5 --original painting.png --guide painting.png,mask.png,10")
	if got := workIn("out.png").Recipe.Pictures; got[2].Role != recipe.Original || got[2].Weight != 0.5 || got[4].Weight != 10 {
		t.Errorf("the recipe has %+v", got)
	}
	fail(t, badUsage, "painting.png lacks the other half of its pair; add --original", analogy)
	fail(t, badInput, "other.png is 20×90", analogy+"--original other.png")

	succeed(t, "grow photo.png --mask mask.png --width 131 --height 70 --seamless -o out.png --project p.impasto")
	succeed(t, "render p.impasto -o again.png")
	if !samePixels("out.png", "again.png") || pixelsOf("out.png").Rect.Size() != image.Pt(131, 70) {
		t.Error("the tile has another size, or its project gives other pixels")
	}
	fail(t, badInput, "other.png is 20×90", "grow photo.png --mask other.png -o out.png")
	fail(t, badInput, "photo.png can't grow to 9000×9000", "grow photo.png --width 9000 --height 9000 -o out.png")
	fail(t, badUsage, "an argument too many", "grow photo.png painting.png -o out.png")
	if !samePixels("out.png", "again.png") {
		t.Error("a failure has changed the earlier result")
	}
}

func TestFurtherPictures(t *testing.T) {
	enter(t)
	put("mask.png", halves(96, 64))
	put("guide.png", halves(40, 50))
	succeed(t, "paint --also photo.png --guide guide.png,mask.png,2.5 photo.png painting.png --mask mask.png -o out.png --project p.impasto")
	want := []recipe.Picture{
		{Role: recipe.Photo, Name: "photo.png"}, {Role: recipe.Painting, Name: "painting.png"}, {Role: recipe.Painting, Name: "photo.png"},
		{Role: recipe.PaintingGuide, Name: "guide.png"}, {Role: recipe.PhotoGuide, Name: "mask.png", Weight: 2.5}, {Role: recipe.Mask, Name: "mask.png"},
	}
	if got := workIn("p.impasto").Recipe.Pictures; !reflect.DeepEqual(got, want) {
		t.Errorf("the pictures are %+v", got)
	}
	result, photo := pixelsOf("out.png"), pixelsOf("photo.png")
	for y := range 64 {
		if from, to := photo.PixOffset(48, y), photo.PixOffset(96, y); !bytes.Equal(result.Pix[from:to], photo.Pix[from:to]) {
			t.Fatalf("row %d differs from the photo where the mask is black", y)
		}
	}
	if samePixels("out.png", "photo.png") {
		t.Error("nothing was painted")
	}
	for _, size := range []string{"96×64", "80×100"} {
		fail(t, badInput, size, "paint photo.png painting.png -o x.png --guide mask.png,mask.png")
	}
}

func TestInsertFlagsBecomeMarks(t *testing.T) {
	enter(t)
	put("mask.png", halves(96, 64))
	succeed(t, "insert --flip photo.png painting.png -o out.png --rotate -30 --at 0.25,0.75 --shadow 0.5,0.9 --mask mask.png")
	want := []recipe.Mark{
		{Tool: "place", Group: 1, Points: []recipe.Point{{X: 0.25, Y: 0.75}}, Size: 0.4, Angle: -30, Flip: true},
		{Tool: "shadow", Group: 1, Points: []recipe.Point{{X: 0.5, Y: 0.9}}},
	}
	if got := workIn("out.png").Recipe.Marks; !reflect.DeepEqual(got, want) {
		t.Errorf("the marks are %+v", got)
	}
	succeed(t, "insert photo.png painting.png -o plain.png")
	succeed(t, "insert photo.png painting.png -o spelt.png --rotate 0")
	if !samePixels("plain.png", "spelt.png") || pixelsOf("plain.png").Rect.Size() != image.Pt(80, 100) {
		t.Error("the flags' defaults are not the method's, or the size is not the painting's")
	}
	fail(t, badUsage, "--at must be two fractions", "insert photo.png painting.png -o x.png --at 300,200")
	fail(t, badUsage, "--scale", "insert photo.png painting.png -o x.png --scale 0")
}

func TestTraceFallsWithinALevel(t *testing.T) {
	enter(t)
	succeed(t, "energy photo.png painting.png -o out.png --trace t.csv")
	rows := must(csv.NewReader(bytes.NewReader(must(os.ReadFile("t.csv")))).ReadAll())
	if len(rows) < 4 || strings.Join(rows[0], " ") != "level round energy" {
		t.Fatalf("the trace is %v", rows)
	}
	for i := 2; i < len(rows); i++ {
		if rows[i][0] == rows[i-1][0] && must(strconv.ParseFloat(rows[i][2], 64)) > must(strconv.ParseFloat(rows[i-1][2], 64)) {
			t.Errorf("the energy rises from %v to %v", rows[i-1], rows[i])
		}
	}
}

func TestVariations(t *testing.T) {
	enter(t)
	succeed(t, "paint photo.png painting.png -o v.png --variations 3")
	succeed(t, "mingle photo.png painting.png -o set --variations 2 --format jpeg")
	if got := listing("."); got != "painting.png photo.png set/1.jpg set/2.jpg set/sheet.jpg v-1.png v-2.png v-3.png v.png" {
		t.Fatalf("the files are %s", got)
	}
	succeed(t, "render v-2.png --photo photo.png --painting painting.png -o again.png")
	if samePixels("v-1.png", "v-2.png") || !samePixels("v-2.png", "again.png") {
		t.Error("a variation equals another, or doesn't carry its own recipe")
	}
	// Results this small stand on the sheet at their own size, two to a row.
	sheet, third := pixelsOf("v.png"), pixelsOf("v-3.png")
	left := gutter + ((sheet.Rect.Dx()-gutter)/2-gutter-96)/2
	if got := sheet.Pix[sheet.PixOffset(left, 2*gutter+64+captionHeight):]; !bytes.HasPrefix(got, third.Pix[:third.Stride]) {
		t.Error("the third variation is not at the start of the sheet's second row")
	}
}

func TestBatchGoesOnPastABadFile(t *testing.T) {
	enter(t)
	put("in/a.png", photoFile)
	put("in/A.jpg", paintingFile)
	put("in/bad.jpg", photoFile[:200])
	put("in/été 2.heic", photoFile)
	put("in/.DS_Store", []byte("x"))
	put("in/deeper/b.png", photoFile)
	o := impasto(t, nil, "paint in painting.png -o out/new")
	if o.status != badInput || !strings.Contains(o.stderr, "bad.jpg is cut short") || !strings.Contains(o.stderr, "1 of the 4") {
		t.Errorf("it gave %+v", o)
	}
	if got := listing("out/new"); got != "A.jpg.png a.png.png été 2.png" {
		t.Fatalf("the results are %s", got)
	}
	succeed(t, "paint photo.png painting.png -o alone.png")
	if !samePixels("alone.png", "out/new/été 2.png") {
		t.Error("a photo in a batch differs from one alone")
	}
	fail(t, badInput, "choose another folder", "paint in painting.png -o in/")
	fail(t, badInput, "missing.png", "paint in missing.png -o out")
}
