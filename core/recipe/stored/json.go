package stored

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"unicode/utf8"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/internal/plaintext"
)

// The limits on a recipe's JSON.
const (
	maxRecipeBytes = 8 << 20
	maxDepth       = 8       // a recipe nests 5 deep
	maxObjects     = 250_000 // nearly all of them points
	maxPictures    = 64
	// In characters. A file's name has at most 255, and servers take addresses of about 8000.
	maxWord    = 100
	maxName    = 1000
	maxAddress = 8000
)

var errLargeRecipe = fmt.Errorf("the recipe is too large: the limits are %d MB and %d points; remove some marks",
	maxRecipeBytes>>20, maxObjects)

// portable returns the recipe as it is stored: in this release's version, with every setting. IDs mean something
// only to the program that made them, and one taken on trust could pass off a cached picture as another.
func portable(r recipe.Recipe) recipe.Recipe {
	r = core.Record(r)
	r.Pictures = slices.Clone(r.Pictures)
	for i := range r.Pictures {
		r.Pictures[i].ID = ""
	}
	return r
}

// readable writes a recipe for a text editor: indented, but with each mark on one line.
func readable(r recipe.Recipe) ([]byte, error) {
	marks := r.Marks
	r = portable(r)
	r.Marks = nil
	text, err := json.MarshalIndent(r, "", "  ")
	if err != nil {
		return nil, err
	}
	if len(marks) > 0 {
		lines := make([][]byte, len(marks))
		for i, mark := range marks {
			if lines[i], err = json.Marshal(mark); err != nil {
				return nil, err
			}
		}
		text = fmt.Appendf(bytes.TrimRight(text[:len(text)-1], "\n"), ",\n  \"marks\": [\n    %s\n  ]\n}", bytes.Join(lines, []byte(",\n    ")))
	}
	text = append(text, '\n')
	_, err = parseRecipe(text) // Nothing is saved that won't open.
	return text, err
}

// parseRecipe reads a recipe's JSON, as Impasto or a text editor saved it.
func parseRecipe(file []byte) (recipe.Recipe, error) {
	if len(file) > maxRecipeBytes {
		return recipe.Recipe{}, errLargeRecipe
	}
	text, err := plaintext.Decode(file)
	if err != nil {
		return recipe.Recipe{}, err
	}
	if err := checkShape(text); err != nil {
		return recipe.Recipe{}, err
	}
	text = plainWholeNumbers(text)
	var r recipe.Recipe
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields() // A misspelt key would otherwise change the picture in silence.
	err = decoder.Decode(&r)
	switch rest := text[decoder.InputOffset():]; {
	case r.Version > recipe.Version: // Its other faults are probably new features.
		err = newer("recipe", r.Version)
	case err != nil:
		err = explain(err, text)
	case strings.TrimSpace(rest) != "":
		err = errors.New("there is more text after the recipe's closing brace")
	case r.Version < 1 || r.Method == "":
		err = errors.New(`this is not an Impasto recipe, which has a "version" and a "method"`)
	default:
		err = cmp.Or(checkLengths(r), checkSources(r.Pictures))
	}
	if err != nil {
		return recipe.Recipe{}, err
	}
	respell(&r)
	return portable(r), nil
}

// checkShape bounds the work of parsing before it starts.
func checkShape(text string) error {
	depth, objects, commas, quoted := 0, 0, 0, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '{' || c == '[':
			depth, objects = depth+1, objects+1
		case c == '}' || c == ']':
			depth--
		case c == ',':
			commas++
		}
		if depth > maxDepth {
			return fmt.Errorf("the recipe is nested too deeply: the limit is %d levels", maxDepth)
		}
		if objects > maxObjects || commas > 2*maxObjects {
			return errLargeRecipe
		}
	}
	return nil
}

// checkLengths bounds every text that a message or a label may show.
func checkLengths(r recipe.Recipe) (err error) {
	check := func(what, text string, most int) {
		if length := utf8.RuneCountInString(text); length > most && err == nil {
			err = fmt.Errorf("%s is too long: %.30q… has %d characters, and the limit is %d", what, text, length, most)
		}
	}
	check("the method's name", r.Method, maxWord)
	for name, value := range r.Settings {
		choice, _ := value.(string)
		check("a setting's name", name, maxWord)
		check("a setting's value", choice, maxWord)
	}
	for _, p := range r.Pictures {
		check("a picture's role", string(p.Role), maxWord)
		check("a picture's name", p.Name, maxName)
		check("a picture's gallery path", p.Gallery, maxName)
		check("a picture's address", p.URL, maxAddress)
	}
	for _, mark := range r.Marks {
		check("a tool's name", mark.Tool, maxWord)
	}
	return err
}

// checkSources keeps a recipe from pointing at anything but the gallery and the web.
func checkSources(pictures []recipe.Picture) error {
	if len(pictures) > maxPictures {
		return fmt.Errorf("the recipe has %d pictures; the limit is %d", len(pictures), maxPictures)
	}
	for _, p := range pictures {
		if p.Gallery != "" && (!fs.ValidPath(p.Gallery) || strings.Contains(p.Gallery, `\`)) {
			return fmt.Errorf("the picture %.60q lies outside the gallery", p.Gallery)
		}
		if scheme, _, _ := strings.Cut(strings.ToLower(p.URL), "://"); p.URL != "" && scheme != "http" && scheme != "https" {
			return fmt.Errorf("the picture's address %.60q must start with http:// or https://", p.URL)
		}
	}
	return nil
}
