package insert_test

import (
	"context"
	"fmt"
	"log"

	"impasto/core"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// An object goes to the left of the painting, tilted, with a shadow that falls to the right.
func Example() {
	object, painting := methodtest.Photo(120, 90), methodtest.Painting(320, 240) // any *image.NRGBA
	var studio core.Studio
	result, err := studio.Render(context.Background(), recipe.Recipe{
		Method:   "insert",
		Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}},
		Marks: []recipe.Mark{
			{Tool: "place", Group: 1, Points: []recipe.Point{{X: 0.3, Y: 0.5}}, Size: 0.4, Angle: 15},
			{Tool: "shadow", Group: 1, Points: []recipe.Point{{X: 0.6, Y: 0.7}}},
		},
	}, object, painting)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("size:", result.Rect.Size())
	fmt.Println("painted at the object:", result.At(96, 120) != painting.At(96, 120))
	fmt.Println("painted elsewhere:", result.At(300, 20) != painting.At(300, 20))
	// Output:
	// size: (320,240)
	// painted at the object: true
	// painted elsewhere: false
}
