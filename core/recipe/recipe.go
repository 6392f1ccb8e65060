// Package recipe holds the one document that describes a result: a method, its settings, the
// pictures and the marks drawn on them. Controls, flags, links, undo and project files are all
// views of it.
package recipe

import "impasto/internal/plaintext"

// Version is the version of the recipe format that this release writes.
const Version = 3

// A Recipe and its pictures decide every pixel of a result.
type Recipe struct {
	// Version is that of the format. Zero means this release's. An earlier one gives the settings that
	// are left out the values that they had then.
	Version int `json:"version"`
	// Method is the name of a method, such as "paint".
	Method string `json:"method"`
	// Seed chooses among results of the same kind.
	Seed uint32 `json:"seed,omitempty"`
	// Size is the result's long side in pixels, from [MinSize] to [MaxSize]. Zero keeps the size of
	// the picture painted on.
	Size int `json:"size,omitempty"`
	// From and To are the stretch of a clip that is painted, in seconds. A To of zero is its end.
	From float64 `json:"from,omitempty"`
	To   float64 `json:"to,omitempty"`
	// Settings may leave out any setting, which then has its default. Stored recipes have them all.
	Settings Values `json:"settings,omitempty"`
	// Pictures has at least a Photo and, unless the method takes none, a Painting.
	Pictures []Picture `json:"pictures,omitempty"`
	// Marks are in the order that they were drawn in.
	Marks []Mark `json:"marks,omitempty"`
}

// A Role is the part that a picture plays in a recipe.
type Role string

// The roles. The n-th PaintingGuide and the n-th PhotoGuide form a pair. An Original is the picture
// that the Painting was made from, and forms a pair with the Photo.
const (
	Photo         Role = "photo"
	Painting      Role = "painting"
	Mask          Role = "mask"
	PaintingGuide Role = "painting-guide"
	PhotoGuide    Role = "photo-guide"
	Original      Role = "original"
	// A Key is a frame of a clip as the user has painted it. Keys take the painting's place.
	Key Role = "key"
)

// A Picture names one input. Its pixels travel beside the recipe.
type Picture struct {
	Role Role `json:"role"`
	// Name is usually that of the picture's file. It may be empty.
	Name string `json:"name,omitempty"`
	// ID is equal only for pictures with equal pixels, so work on one can be kept for the other.
	// It may be empty.
	ID string `json:"id,omitempty"`
	// Gallery is the picture's path in the site's gallery, if it came from there.
	Gallery string `json:"gallery,omitempty"`
	// URL is the picture's address, if it came from the web.
	URL string `json:"url,omitempty"`
	// Weight is the strength of a guide pair, set on its PhotoGuide or Original. Zero means 1.
	Weight float64 `json:"weight,omitempty"`
	// Frame is the number of the frame that a Key shows, counted from 0 at the start of the whole clip.
	Frame int `json:"frame,omitempty"`
}

// Title is what messages call the picture: its name, shortened if long, or, without one, its role, as in "the photo".
func (p Picture) Title() string {
	if p.Name == "" {
		return "the " + string(p.Role)
	}
	return plaintext.Shorten(p.Name)
}
