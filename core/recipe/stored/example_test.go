package stored_test

import (
	"bytes"
	"fmt"
	"image"
	"log"

	"impasto/core/picture/encode"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
)

// A link holds the recipe. Pictures from a site's gallery go by name.
func ExampleWork_Link() {
	work := stored.Work{Recipe: recipe.Recipe{
		Method:   "paint",
		Settings: recipe.Values{"brush": 1.5},
		Pictures: []recipe.Picture{
			{Role: recipe.Photo, Gallery: "photos/gophers.png"},
			{Role: recipe.Painting, Gallery: "paintings/oil.jpg"},
		},
	}}
	fragment, err := work.Link()
	if err != nil {
		log.Fatal(err)
	}

	opened, err := stored.ParseLink("https://example.org/art/#" + fragment)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(opened.Recipe.Settings["brush"], opened.Recipe.Pictures[1].Gallery)
	// Output: 1.5 paintings/oil.jpg
}

// A project holds the pictures' files too, byte for byte.
func ExampleWork_WriteProject() {
	work := stored.Work{
		Recipe: recipe.Recipe{Method: "strokes", Pictures: []recipe.Picture{
			{Role: recipe.Photo, Name: "cat.jpg"},
			{Role: recipe.Painting, Name: "wheat.jpg"},
		}},
		Files: [][]byte{[]byte("the photo's file"), []byte("the painting's file")},
	}
	var file bytes.Buffer
	if err := work.WriteProject(&file); err != nil {
		log.Fatal(err)
	}

	opened, err := stored.Open("cat.impasto", bytes.NewReader(file.Bytes()))
	if err != nil {
		log.Fatal(err)
	}
	for i, p := range opened.Recipe.Pictures {
		fmt.Printf("%s: %s\n", p.Name, opened.Files[i])
	}
	// Output:
	// cat.jpg: the photo's file
	// wheat.jpg: the painting's file
}

// A saved PNG gives back the recipe that painted it.
func ExampleOpen() {
	var file bytes.Buffer
	result := image.NewNRGBA(image.Rect(0, 0, 64, 48))
	if err := encode.PNG(&file, result, &recipe.Recipe{Method: "mingle", Seed: 7}); err != nil {
		log.Fatal(err)
	}

	opened, err := stored.Open("result.png", bytes.NewReader(file.Bytes()))
	fmt.Println(opened.Recipe.Method, opened.Recipe.Seed, err)
	// Output: mingle 7 <nil>
}
