package analogy_test

import (
	"context"
	"fmt"
	"log"

	"impasto/core"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// The painting is its original in red alone, and so the photo comes out.
func Example() {
	original, photo := methodtest.Photo(160, 120), methodtest.Photo(200, 100) // any *image.NRGBA
	painting := methodtest.Draw(160, 120, func(x, y int) (r, g, b int) { return int(original.NRGBAAt(x, y).R), 0, 0 })
	r := recipe.Recipe{
		Method:   "analogy",
		Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}, {Role: recipe.Original, Weight: 2}},
	}
	result, err := new(core.Studio).Render(context.Background(), r, photo, painting, original)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("the sun:", photo.NRGBAAt(66, 33), "becomes", result.NRGBAAt(66, 33))
	// Output: the sun: {250 230 120 255} becomes {250 0 0 255}
}
