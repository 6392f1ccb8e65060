// Package stored reads and writes the forms in which a recipe is kept and shared: JSON, a link,
// a project file and a PNG's text chunk. docs/formats.md specifies them.
//
// Its readers take anybody's files. They bound time and memory and check the form; whether a
// method can follow the recipe is for [recipe.Spec.Validate] to say. Their errors are sentences
// for the user.
package stored

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"impasto/core/picture"
	"impasto/core/recipe"
	"impasto/internal/plaintext"
)

// A Work is a recipe with the picture files that travel with it.
type Work struct {
	Recipe recipe.Recipe
	// Files[i] is the file of the recipe's i-th picture. It is nil for a picture that goes by
	// its gallery path or its URL, or that whoever opens the work must supply. The readers
	// give an entry for every picture; the writers also take fewer.
	Files [][]byte
}

func withoutFiles(r recipe.Recipe) Work { return Work{r, make([][]byte, len(r.Pictures))} }

func (w Work) file(i int) []byte {
	if i >= len(w.Files) {
		return nil
	}
	return w.Files[i]
}

// The forms that a file can take.
type form int

const (
	noForm form = iota
	projectForm
	pngForm
	recipeForm
	linkForm
)

func formOf(file picture.File) form {
	const headLength = 2048 // room for a site's address, or a shortcut file's preamble, before a link's key
	head, _ := io.ReadAll(io.NewSectionReader(file, 0, headLength))
	// Without its zeros and marks, the start of a text is the same in every encoding.
	text := strings.TrimLeft(strings.ToValidUTF8(strings.ReplaceAll(string(head), "\x00", ""), ""), "\ufeff \t\r\n")
	switch {
	case strings.HasPrefix(string(head), "PK"):
		return projectForm
	case strings.HasPrefix(string(head), "\x89PNG"):
		return pngForm
	case strings.HasPrefix(text, "{"):
		return recipeForm
	case (strings.HasPrefix(text, "http") || strings.HasPrefix(text, "#") || strings.HasPrefix(text, linkKey)) && IsLink(text):
		return linkForm
	}
	return noForm
}

// IsWork reports whether a file is for [Open] rather than for a picture decoder. It is false for
// a PNG, which is a picture even if it carries a recipe.
func IsWork(file picture.File) bool {
	f := formOf(file)
	return f != noForm && f != pngForm
}

// Open reads a project, a recipe in JSON, a link saved as text, or the recipe in a PNG. The
// content decides which; the name serves the error.
func Open(name string, file picture.File) (Work, error) {
	work, err := open(file)
	if err != nil {
		return Work{}, fmt.Errorf("%s: %w", name, err)
	}
	return work, nil
}

func open(file picture.File) (Work, error) {
	f := formOf(file)
	switch {
	case file.Size() == 0:
		return Work{}, errors.New("the file is empty; copy or download it again")
	case f == noForm:
		return Work{}, errors.New("this is not a project, a recipe, a link or a PNG saved by Impasto")
	case f == projectForm:
		return readProject(file)
	}
	// Reading a little past the limit lets the parser see that there is too much, and covers what
	// precedes the recipe in a PNG.
	const room = 1 << 10
	content, err := io.ReadAll(io.NewSectionReader(file, 0, maxRecipeBytes+room))
	if err != nil {
		return Work{}, err
	}
	switch f {
	case pngForm:
		if content = picture.RecipeOf(content); content == nil {
			return Work{}, errors.New("this PNG carries no recipe; only one saved by Impasto does")
		}
	case linkForm:
		text, err := plaintext.Decode(content)
		if err != nil {
			return Work{}, err
		}
		return ParseLink(text)
	}
	r, err := parseRecipe(content)
	return withoutFiles(r), err
}

// newer is the error for a form that a later release wrote.
func newer(what string, version int) error {
	return fmt.Errorf("the %s has version %d, from a newer Impasto; update, or reload the page, to open it", what, version)
}
