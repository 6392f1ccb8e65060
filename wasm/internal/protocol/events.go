package protocol

import "impasto/core/progress"

// An Event names a kind of report. Its detail travels as JSON, and bytes may come with it.
type Event[Detail any] string

// What a call reports on its way.
const (
	// Progress is in percent.
	Progress Event[int]             = "progress"
	Notice   Event[string]          = "notice"
	Sample   Event[progress.Sample] = "sample"
	// Chosen is what a setting's "auto" came to.
	Chosen Event[Choice] = "chosen"
	// Frame and Sprite come with rows of RGBA pixels.
	Frame  Event[Region] = "frame"
	Sprite Event[Region] = "sprite"
	// Overlay comes with 32-bit floats: for each path its length, then x and y of each point.
	Overlay Event[Paths] = "overlay"
	// Attachment comes with the file of the recipe's picture at an index.
	Attachment Event[int] = "enclosure"
)

// The reports that the bridge keeps to itself.
const (
	// Chunk comes with the next part of the file that the call yields.
	Chunk  Event[None]   = "chunk"
	Done   Event[any]    = "done"
	Failed Event[string] = "failed"
)

// A Report is an event with its detail.
type Report struct {
	Kind   string
	Detail any
}

// With returns the report of an event.
func (e Event[Detail]) With(detail Detail) Report { return Report{string(e), detail} }

// A Choice is one of a setting's choices.
type Choice struct {
	Setting string `json:"setting"`
	Value   string `json:"value"`
}

// A Region says where pixels lie: at (X, Y) on a canvas, or for a sprite, on the object of a group.
type Region struct {
	X      int  `json:"x"`
	Y      int  `json:"y"`
	Size   Size `json:"size"`
	Canvas Size `json:"canvas"`
	Group  int  `json:"group"`
}

// Paths says which view an overlay's paths belong to.
type Paths struct {
	View  string `json:"view"`
	Group int    `json:"group"`
	// Origins says that each path is a box of the result and a box of the painting, by two corners each.
	Origins bool `json:"origins"`
}
