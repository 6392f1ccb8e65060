// Package stored reads and writes the forms in which a recipe is kept and shared: JSON, a link,
// a project file and a PNG's text chunk. docs/formats.md specifies them.
//
// Its readers and writers give a recipe this release's version and a value for every setting, as
// [impasto/core.Record] does, so stored work keeps its pixels when a default changes.
//
// Its readers take anybody's files. They bound time and memory and check the form; whether a
// method can follow the recipe is for [recipe.Spec.Validate] to say. Their errors are sentences
// for the user.
package stored

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"impasto/core/internal/pixel/fileheader"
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

// ErrNoWork matches, by [errors.Is], the error for input that is not meant as a work at all, such as
// a plain picture. Any other error is about a work that is damaged, too large or too new.
var ErrNoWork = errors.New("no work")

// A noWork is an ErrNoWork that says what was found instead.
type noWork string

func (e noWork) Error() string      { return string(e) }
func (noWork) Is(target error) bool { return target == ErrNoWork }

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
	const headLength = 2048 // room for a site's address before a link's key
	head, err := readStart(file, headLength)
	// Without its zeros and marks, the start of a text is the same in every encoding.
	text := strings.TrimLeft(strings.ToValidUTF8(strings.ReplaceAll(string(head), "\x00", ""), ""), "\ufeff \t\r\n")
	_, hasKey := fragment(text)
	switch {
	case err != nil:
		return Work{}, err
	case len(head) == 0:
		return Work{}, noWork("the file is empty; copy or download it again")
	case bytes.HasPrefix(head, []byte("PK")):
		return readProject(file)
	case bytes.HasPrefix(head, []byte(fileheader.PNGSignature)):
		return readPNG(file)
	case strings.HasPrefix(text, "{"):
		return readRecipe(file)
	case hasKey && (strings.HasPrefix(text, "http") || strings.HasPrefix(text, "#") || strings.HasPrefix(text, linkKey)):
		return readLink(file)
	case wrapping(text) != nil:
		return Work{}, wrapping(text)
	}
	return Work{}, noWork("this is not a project, a recipe, a link or a PNG saved by Impasto")
}

func readPNG(file picture.File) (Work, error) {
	facts, err := fileheader.Read(file, file.Size())
	switch {
	case err != nil || !facts.Whole():
		return Work{}, noWork("this PNG is cut short or damaged; copy or download it again")
	case facts.Recipe == nil:
		return Work{}, noWork("this PNG carries no recipe; only one saved by Impasto does")
	}
	r, err := parseRecipe(facts.Recipe)
	return withoutFiles(r), err
}

func readRecipe(file picture.File) (Work, error) {
	content, err := readStart(file, maxRecipeBytes+1) // One more lets the parser see that there is too much.
	if err != nil {
		return Work{}, err
	}
	r, err := parseRecipe(content)
	return withoutFiles(r), err
}

func readLink(file picture.File) (Work, error) {
	content, err := readStart(file, maxRecipeBytes) // more than the longest link in any encoding
	if err != nil {
		return Work{}, err
	}
	text, err := plaintext.Decode(content)
	if err != nil {
		return Work{}, err
	}
	return ParseLink(text)
}

func readStart(file picture.File, length int64) ([]byte, error) {
	return io.ReadAll(io.NewSectionReader(file, 0, min(length, file.Size())))
}

// newer is the error for a form that a later release wrote.
func newer(what string, version int) error {
	return fmt.Errorf("the %s has version %d, from a newer Impasto; update, or reload the page, to open it", what, version)
}
