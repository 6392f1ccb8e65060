package protocol

import "impasto/core/recipe"

// The calls that paint a clip. The page answers each Want of a Film with a Feed.
const (
	Film Op[Filming, None] = "film"
	Feed Op[Feeding, None] = "feed"
)

// What a Film reports.
const (
	// Want asks for the next frame, counted from 0. The count starts again when the clip is read again.
	Want Event[int] = "want"
	// Filmed comes with a painted frame's rows of RGBA pixels.
	Filmed Event[Stamp] = "filmed"
)

// A Filming asks for a recipe's frames. Its files lack the photo's, and end with the detector's cascade if
// faces are to be looked for.
type Filming struct {
	Recipe recipe.Recipe `json:"recipe"`
	// Session is what its feeds call it.
	Session int  `json:"session"`
	Live    bool `json:"live"`
}

// A Feeding comes with a frame's rows as its one file. A frame of no size ends the clip.
type Feeding struct {
	Session int   `json:"session"`
	Count   int   `json:"count"`
	Frame   Stamp `json:"frame"`
}

// A Stamp describes a frame. Its time is in seconds.
type Stamp struct {
	Size Size    `json:"size"`
	Time float64 `json:"time"`
}
