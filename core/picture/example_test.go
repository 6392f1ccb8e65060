package picture_test

import (
	"bytes"
	"fmt"
	"image"
	"log"
	"strings"

	"impasto/core/picture"
	"impasto/core/picture/decode"
	"impasto/core/picture/encode"
)

// A picture goes out band by band, and comes back whatever its file is called.
func Example() {
	var file bytes.Buffer
	writer := encode.NewJPEG(&file, image.Pt(300, 200), encode.DefaultQuality)
	for range 4 {
		if err := writer.Write(image.NewNRGBA(image.Rect(0, 0, 300, 50))); err != nil {
			log.Fatal(err)
		}
	}
	if err := writer.Close(); err != nil {
		log.Fatal(err)
	}

	pixels, header, err := decode.Picture("misnamed.png", file.Bytes())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(header.Format, pixels.Rect.Size())
	// Output: JPEG (300,200)
}

// A file is refused from its header, in words for the user.
func ExampleInspect() {
	_, err := picture.Inspect("holiday.jpg", strings.NewReader("<!doctype html>"))
	fmt.Println(err)
	// Output: holiday.jpg is a web page, not a picture; save the image itself
}
