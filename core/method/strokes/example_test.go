package strokes_test

import (
	"context"
	"fmt"
	"log"

	"impasto/core"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// The sky is painted with a swatch from the painting's dark corner; the rest is left to the method.
func Example() {
	photo, painting := methodtest.Photo(320, 240), methodtest.Painting(300, 300) // any *image.NRGBA
	var studio core.Studio
	result, err := studio.Render(context.Background(), recipe.Recipe{
		Method:   "strokes",
		Settings: recipe.Values{"regions": 3},
		Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}},
		Marks: []recipe.Mark{
			{Tool: "texture", Group: 1, Points: []recipe.Point{{X: 0, Y: 0}, {X: 0.2, Y: 0}, {X: 0.2, Y: 0.3}, {X: 0, Y: 0.3}}},
			{Tool: "fill", Group: 1, Points: []recipe.Point{{X: 0.8, Y: 0.3}}},
		},
	}, photo, painting)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("size:", result.Rect.Size())
	fmt.Println("dark sky:", result.NRGBAAt(256, 72).R < 110)
	// Output:
	// size: (320,240)
	// dark sky: true
}
