package paint_test

import (
	"context"
	"fmt"
	"log"

	"impasto/core"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// A larger brush, with the middle of the photo kept as it is.
func Example() {
	photo, painting := methodtest.Photo(160, 120), methodtest.Painting(200, 200) // any *image.NRGBA
	var studio core.Studio
	result, err := studio.Render(context.Background(), recipe.Recipe{
		Method:   "paint",
		Settings: recipe.Values{"brush": 1.5},
		Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}},
		Marks:    []recipe.Mark{{Tool: "keep", Points: []recipe.Point{{X: 0.5, Y: 0.5}}, Size: 0.1}},
	}, photo, painting)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("middle kept:", result.At(80, 60) == photo.At(80, 60))
	fmt.Println("corner kept:", result.At(0, 0) == photo.At(0, 0))
	// Output:
	// middle kept: true
	// corner kept: false
}
