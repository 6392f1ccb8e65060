package editor

import (
	"impasto/core/recipe"
	"impasto/wasm/stage/internal/plane"
)

// An Input is one message from the page, with one field set. site/stage/protocol.gen.ts is
// generated from the types in this file.
type Input struct {
	Scene   *Scene   `json:"scene,omitempty"`
	Hand    *Hand    `json:"hand,omitempty"`
	Picture *Picture `json:"picture,omitempty"`
	Overlay *Overlay `json:"overlay,omitempty"`
	Pointer *Pointer `json:"pointer,omitempty"`
	Wheel   *Wheel   `json:"wheel,omitempty"`
	// Step is a press of an arrow key, in pixels.
	Step    *plane.Vec `json:"step,omitempty"`
	Command Command    `json:"command,omitempty"`
	// Viewport is where pictures are shown.
	Viewport *plane.Rect `json:"viewport,omitempty"`
	// MostSide bounds the long side of the result at rest. With zero it fills the viewport.
	MostSide *float64 `json:"mostSide,omitempty"`
	// Painted, unless nil, are the marks that the result has caught up with.
	Painted []recipe.Mark `json:"painted,omitempty"`
}

// A Scene is the recipe as the stage sees it.
type Scene struct {
	Spec      recipe.Spec   `json:"spec"`
	Marks     []recipe.Mark `json:"marks"`
	Photos    int           `json:"photos"`
	Paintings int           `json:"paintings"`
	// Tiled says that the result is a seamless tile.
	Tiled bool `json:"tiled"`
}

// A Hand is what the user has chosen in the toolbar.
type Hand struct {
	// Tool is empty while the user only looks.
	Tool     string `json:"tool"`
	Group    int    `json:"group"`
	Painting int    `json:"painting"`
	// Radius is the brush's, in pixels of the screen, so that zooming in gives a finer one.
	Radius  float64  `json:"radius"`
	Erasing bool     `json:"erasing"`
	Views   []string `json:"views"`
	// Divider is how much of the picture in sight shows what was there before, from the left.
	Divider float64 `json:"divider"`
}

// A Picture announces pixels: "result", or "photo", "painting" or "sprite" and an index from 0.
type Picture struct {
	Name string `json:"name"`
	// Size is zero when the picture is gone.
	Size plane.Vec `json:"size"`
	// Part is the pixels that come with the message.
	Part plane.Rect `json:"part"`
}

// An Overlay is the content of a view.
type Overlay struct {
	View  string `json:"view"`
	Group int    `json:"group"`
	// Origins says that each path is a box of the result and then its box in the painting.
	Origins bool `json:"origins"`
	// Paths are in fractions of a picture's sides. They come with the message, packed.
	Paths [][]plane.Vec `json:"-"`
}

// A Phase is what a pointer did.
type Phase string

// A pointer is cancelled when the browser takes it over, and leaves when it hovers off the stage.
const (
	PointerDown   Phase = "down"
	PointerMove   Phase = "move"
	PointerUp     Phase = "up"
	PointerCancel Phase = "cancel"
	PointerLeave  Phase = "leave"
)

// A Pointer is an event of a mouse, a pen or a finger.
type Pointer struct {
	Phase Phase     `json:"phase"`
	ID    int       `json:"id"`
	At    plane.Vec `json:"at"`
	Touch bool      `json:"touch"`
	// Pan says that the drag moves the picture, whatever tool is in hand.
	Pan bool `json:"pan"`
}

// A Wheel zooms about a place.
type Wheel struct {
	At     plane.Vec `json:"at"`
	Factor float64   `json:"factor"`
}

// A Reply answers an Input.
type Reply struct {
	Status Status `json:"status"`
	Edit   *Edit  `json:"edit,omitempty"`
	// Removed, unless zero, is an object that the user has deleted.
	Removed int `json:"removed,omitempty"`
	// Remark says why nothing happened.
	Remark string `json:"remark,omitempty"`
	// Redraw says that the stage no longer looks as it did.
	Redraw bool `json:"redraw"`
}

// A Status is what the toolbar shows.
type Status struct {
	Hand   Hand    `json:"hand"`
	Groups []Group `json:"groups"`
	// Commands are those that now apply to the marks.
	Commands []Command `json:"commands"`
	// Frame is where the picture lies, and Zoom the size of its pixels in percent.
	Frame  plane.Rect `json:"frame"`
	Zoom   int        `json:"zoom"`
	Cursor string     `json:"cursor"`
	// Bare says that the stage shows only the result, whole, and the divider's knob at rest.
	Bare bool `json:"bare"`
}

// A Group is one of the objects, swatches, seeds or pairs to choose from.
type Group struct {
	Number int    `json:"number"`
	Colour string `json:"colour"`
	// Picture and Part are its thumbnail, if it has one.
	Picture string     `json:"picture,omitempty"`
	Part    plane.Rect `json:"part"`
}

// An Edit is the marks after a change.
type Edit struct {
	Marks []recipe.Mark `json:"marks"`
	// Live is true in the midst of a drag.
	Live bool `json:"live"`
}
