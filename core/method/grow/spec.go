package grow

import (
	"cmp"
	"fmt"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/recipe"
)

const holeTool = "hole"

const (
	mostSide = 16384
	// mostPixels bounds a result that is larger than its picture.
	mostPixels = 25_000_000
)

var spec = recipe.Spec{
	Name:       "grow",
	Label:      "Grow",
	Summary:    "More of the same picture: a hole filled, a larger texture, or a seamless tile.",
	Purpose:    "Work by example",
	Canvas:     recipe.Photo,
	Takes:      map[recipe.Role]int{recipe.Painting: 0, recipe.Mask: 1},
	RoleLabels: map[recipe.Role]string{recipe.Photo: "Picture", recipe.Mask: "Hole mask"},
	Settings: []recipe.Setting{
		{
			Name: "width", Label: "Width", Kind: recipe.Integer, Default: 0, Max: mostSide, Step: 1,
			Help: "The width in pixels of a new texture; 0 is the picture's own.",
		},
		{
			Name: "height", Label: "Height", Kind: recipe.Integer, Default: 0, Max: mostSide, Step: 1,
			Help: "The height in pixels of a new texture; 0 is the picture's own.",
		},
		{
			Name: "extend", Label: "Keep the picture", Kind: recipe.Switch, Default: false,
			Help: "Keep the picture in the middle, and extend its borders to the width and height.",
		},
		{
			Name: "seamless", Label: "Seamless", Kind: recipe.Switch, Default: false,
			Help: "Make a tile whose opposite edges join.",
		},
		{
			Name: "mirror", Label: "Mirror", Kind: recipe.Switch, Default: true, Fine: true,
			Help: "Also use the picture mirrored left to right. That hides repeats, but may give an object a twin.",
		},
		{
			Name: "evenness", Label: "Evenness", Kind: recipe.Number, Default: 1, Max: 4, Step: 0.1, Fine: true,
			Help: "How evenly the picture is used; at 0 its smoothest parts repeat.",
		},
	},
	Tiling: "seamless",
	Tools: []recipe.Tool{{
		Name: holeTool, Label: "Hole", Gesture: recipe.Brush, On: recipe.OnPhoto,
		Hint: "Brush over what should go, and it is filled from the rest of the picture.",
	}},
}

// sizeOf returns the size of the result for a picture.
func sizeOf(settings recipe.Values, picture recipe.Picture, own image.Point) (image.Point, error) {
	size := image.Pt(cmp.Or(settings.Integer("width"), own.X), cmp.Or(settings.Integer("height"), own.Y))
	switch {
	case raster.Area(size) > max(mostPixels, raster.Area(own)):
		return size, fmt.Errorf("%s can't grow to %d×%d; the most is %d megapixels", picture.Title(), size.X, size.Y, mostPixels/1_000_000)
	case settings.Switch("extend") && (size.X < own.X || size.Y < own.Y):
		return size, fmt.Errorf("%s is %d×%d, so it can't be kept within %d×%d; give a larger width and height",
			picture.Title(), own.X, own.Y, size.X, size.Y)
	}
	return size, nil
}
