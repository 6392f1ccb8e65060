package mingle_test

import (
	"context"
	"fmt"
	"log"

	"impasto/core"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// The paper's way of working: several seeds, each in both directions.
func Example() {
	photo, painting := methodtest.Photo(200, 150), methodtest.Painting(120, 120) // any *image.NRGBA
	spec, err := core.Describe("mingle")
	if err != nil {
		log.Fatal(err)
	}
	first := recipe.Recipe{
		Method:   "mingle",
		Settings: recipe.Values{"grey": true},
		Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}},
	}
	var studio core.Studio
	for _, v := range spec.Variations(first, 4) {
		result, err := studio.Render(context.Background(), v.Recipe, photo, painting)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(v.Label, result.Rect.Size())
	}
	// Output:
	// seed 0 (200,150)
	// seed 0, swapped (120,120)
	// seed 1 (200,150)
	// seed 1, swapped (120,120)
}
