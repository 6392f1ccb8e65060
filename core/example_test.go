package core_test

import (
	"context"
	"fmt"
	"image"
	"log"

	"impasto/core"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/pool"
	"impasto/core/recipe"
)

func ExampleStudio_Render() {
	photo, painting := methodtest.Photo(160, 120), methodtest.Painting(200, 200) // any *image.NRGBA
	studio := core.Studio{Pool: pool.Goroutines(2)}
	result, err := studio.Render(context.Background(), recipe.Recipe{
		Method:   "paint",
		Settings: recipe.Values{"brush": 1.5},
		Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}},
	}, photo, painting)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Rect.Size())
	// Output: (160,120)
}

// A large result goes out band by band, and is never held whole.
func ExampleStudio_Stream() {
	pictures := []*image.NRGBA{methodtest.Photo(160, 120), methodtest.Painting(200, 200)}
	large := recipe.Recipe{Method: "paint", Size: 1600, Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}}}
	var studio core.Studio
	rows := 0
	err := studio.Stream(context.Background(), large, pictures, func(band *image.NRGBA) error {
		rows += band.Rect.Dy()
		return nil
	})
	fmt.Println(rows, err)
	// Output: 1200 <nil>
}

// A declaration holds all that a user interface needs.
func ExampleDescribe() {
	spec, _ := core.Describe("energy")
	for _, setting := range spec.Settings[:2] {
		fmt.Printf("%s: %s\n", setting.Label, setting.Range())
	}
	_, err := core.Describe("fresco")
	fmt.Println(err)
	// Output:
	// Painting's pull (α): a number from 0 to 2
	// Patch size: a whole number from 3 to 7 in steps of 2
	// there is no method "fresco"; choose one of paint, energy, mingle, insert, patchwork, strokes, analogy, grow
}

// A clip streams through: frames go in one by one, and come out painted.
func ExampleStudio_RenderClip() {
	scene, painting := methodtest.Photo(200, 90), methodtest.Painting(160, 120)
	pan := func(yield func(core.Frame, error) bool) {
		for i := range 25 {
			view := scene.SubImage(image.Rect(i, 0, i+160, 90)).(*image.NRGBA)
			if !yield(core.Frame{Picture: view, Time: float64(i) / 25}, nil) {
				return
			}
		}
	}
	r := recipe.Recipe{Method: "paint", From: 0.4, To: 0.5, Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}}}

	var studio core.Studio
	for frame, err := range studio.RenderClip(context.Background(), r, pan, nil, painting) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(frame.Time, frame.Picture.Rect.Size())
	}
	// Output:
	// 0.4 (160,90)
	// 0.44 (160,90)
	// 0.48 (160,90)
}
