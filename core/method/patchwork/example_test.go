package patchwork_test

import (
	"context"
	"fmt"
	"log"

	"impasto/core"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// The middle of the painting is dropped on the photo's upper left, and the patchwork grows from there.
func Example() {
	photo, painting := methodtest.Photo(320, 240), methodtest.Painting(320, 240) // any *image.NRGBA
	var studio core.Studio
	result, err := studio.Render(context.Background(), recipe.Recipe{
		Method:   "patchwork",
		Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}},
		Marks: []recipe.Mark{
			{Tool: "pick", Group: 1, Points: []recipe.Point{{X: 0.5, Y: 0.5}}, Size: 0.2},
			{Tool: "drop", Group: 1, Points: []recipe.Point{{X: 0.25, Y: 0.25}}},
		},
	}, photo, painting)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("the seed is in place:", result.At(80, 60) == painting.At(160, 120))
	// Output: the seed is in place: true
}
