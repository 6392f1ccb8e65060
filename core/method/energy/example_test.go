package energy_test

import (
	"context"
	"fmt"
	"log"

	"impasto/core"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/progress"
	"impasto/core/recipe"
)

// A watcher follows the energy down the pyramid.
func Example() {
	photo, painting := methodtest.Photo(80, 60), methodtest.Painting(80, 60) // any *image.NRGBA
	studio := core.Studio{Watcher: progress.Watcher{Sample: func(s progress.Sample) {
		if s.Round == 1 {
			fmt.Println("level", s.Level)
		}
	}}}
	result, err := studio.Render(context.Background(), recipe.Recipe{
		Method:   "energy",
		Settings: recipe.Values{"alpha": 0.8, "levels": 3},
		Pictures: []recipe.Picture{{Role: recipe.Photo}, {Role: recipe.Painting}},
	}, photo, painting)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("size:", result.Rect.Size())
	// Output:
	// level 2
	// level 1
	// level 0
	// size: (80,60)
}
