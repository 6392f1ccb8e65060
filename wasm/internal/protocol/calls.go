// Package protocol declares what the page asks of its workers, and what they report. The page's
// types, in site/workers/protocol.gen.ts, are generated from it by "make generate".
package protocol

import (
	"impasto/core/pool"
	"impasto/core/recipe"
)

// An Op names a kind of call. Its arguments and its answer travel as JSON, and a call with a recipe
// comes with its pictures' files.
type Op[Args, Answer any] string

// The calls that wasm/worker answers.
const (
	Open   Op[Still, Opened]                = "open"
	Paint  Op[Preview, *Painted]            = "paint"
	Sketch Op[Preview, None]                = "sketch"
	Render Op[Document, *Rendered]          = "render"
	Vary   Op[Document, []recipe.Variation] = "vary"
	Grey   Op[None, Size]                   = "grey"
)

// The calls that the file worker answers.
const (
	Encode   Op[Encoding, None]     = "encode"
	Zip      Op[None, None]         = "zip"
	Abstract Op[Seed, None]         = "abstract"
	Unpack   Op[Unpacking, Content] = "unpack"
	Follow   Op[Address, Document]  = "follow"
	Link     Op[Document, Fragment] = "link"
	Project  Op[Document, None]     = "project"
	Faces    Op[Size, Found]        = "faces"
)

// None stands where a call has no arguments, or no answer but its file.
type None struct{}

// A Header comes with every call.
type Header struct {
	// Files begins with the files of the recipe's pictures, in their order.
	Files []File `json:"files"`
	// MaxPixels bounds every picture's area once memory has run out. Zero means no bound.
	MaxPixels int `json:"maxPixels"`
}

// A File is one that came with a call. Its bytes stay with the browser.
type File struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	Size int64  `json:"size"`
}

// A Size is an image.Point as the page writes it.
type Size struct {
	X int `json:"width"`
	Y int `json:"height"`
}

// A Document is a recipe on its own.
type Document struct {
	Recipe recipe.Recipe `json:"recipe"`
}

// A Still bounds the long side of the copy of an opened picture that the page shows.
type Still struct {
	Side int `json:"side"`
}

// Opened describes a picture that is ready to be painted.
type Opened struct {
	// HasRecipe says that Impasto saved the picture.
	HasRecipe bool `json:"hasRecipe"`
}

// A Preview asks for a result with a long side of at most Side.
type Preview struct {
	Recipe recipe.Recipe `json:"recipe"`
	Side   int           `json:"side"`
	// Rough allows small copies of the pictures, whose result is only like the true one.
	Rough bool `json:"rough,omitempty"`
}

// Painted gives the size at which a preview would be saved, and where its time went.
type Painted struct {
	Full   Size        `json:"full"`
	Passes []pool.Pass `json:"passes"`
}

// Rendered describes a file of RGBA rows.
type Rendered struct {
	Size   Size          `json:"size"`
	Opaque bool          `json:"opaque"`
	Recipe recipe.Recipe `json:"recipe"`
}

// A Format is a picture file's extension.
type Format string

// The formats that the page saves.
const (
	PNG  Format = "png"
	JPEG Format = "jpg"
)

// An Encoding asks for the rows that Rendered describes as a picture file.
type Encoding struct {
	Size   Size `json:"size"`
	Opaque bool `json:"opaque"`
	// Recipe goes into a PNG.
	Recipe *recipe.Recipe `json:"recipe,omitempty"`
	Format Format         `json:"format"`
	// Quality is a JPEG's, from 1 to 100. Zero means that of a saved result.
	Quality int `json:"quality,omitempty"`
}

// Found has a mark for each face.
type Found struct {
	Marks []recipe.Mark `json:"marks,omitempty"`
}

// A Seed picks an abstract picture.
type Seed struct {
	Seed uint64 `json:"seed"`
}

// Unpacking says whether the file is a PNG known to carry a recipe.
type Unpacking struct {
	Picture bool `json:"picture"`
}

// Content is the recipe in a file, if it has one.
type Content struct {
	Recipe *recipe.Recipe `json:"recipe,omitempty"`
}

// An Address is a link, or its fragment alone.
type Address struct {
	Link string `json:"link"`
}

// A Fragment is the part of a link that holds the work.
type Fragment struct {
	Fragment string `json:"fragment"`
	// Safe is the length of address that chat apps pass on whole.
	Safe int `json:"safe"`
}
