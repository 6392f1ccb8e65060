package grow_test

import (
	"context"
	"fmt"
	"log"

	"impasto/core"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

// A brush mark takes the sun out of the sky, and then what is left grows into a seamless tile.
func Example() {
	picture := methodtest.Photo(200, 150) // any *image.NRGBA
	r := recipe.Recipe{
		Method:   "grow",
		Pictures: []recipe.Picture{{Role: recipe.Photo}},
		Marks:    []recipe.Mark{{Tool: "hole", Points: []recipe.Point{{X: 0.33, Y: 0.33}}, Size: 0.22}},
	}
	var studio core.Studio
	filled, err := studio.Render(context.Background(), r, picture)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("red where the sun was:", picture.NRGBAAt(66, 50).R, "then", filled.NRGBAAt(66, 50).R)

	r.Settings = recipe.Values{"width": 400, "height": 250, "seamless": true}
	tile, err := studio.Render(context.Background(), r, picture)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("the tile:", tile.Rect.Size())
	// Output:
	// red where the sun was: 250 then 90
	// the tile: (400,250)
}
