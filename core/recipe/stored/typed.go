package stored

// What a person's typing does to a recipe: what is forgiven, and how the rest is explained.

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/internal/plaintext"
)

// plainWholeNumbers rewrites each number such as 1.0 as 1, the only form that encoding/json takes for an integer.
func plainWholeNumbers(text string) string {
	var out strings.Builder
	for quoted := false; text != ""; {
		length := 1
		switch c := text[0]; {
		case c == '\\':
			length = min(2, len(text))
		case c == '"':
			quoted = !quoted
		case !quoted && c >= '0' && c <= '9':
			length = len(text) - len(strings.TrimLeft(text, "0123456789.eE+-"))
			if number := text[:length]; strings.ContainsAny(number, ".eE") {
				if n, ok := plaintext.Whole(number); ok {
					out.WriteString(strconv.FormatInt(n, 10))
					text = text[length:]
					continue
				}
			}
		}
		out.WriteString(text[:length])
		text = text[length:]
	}
	return out.String()
}

// respell gives the method's own spelling to the words that differ from it only as "Paint" or "colors" do.
func respell(r *recipe.Recipe) {
	spec, err := core.Describe(plaintext.Keyword(r.Method))
	if err != nil {
		return
	}
	r.Method = spec.Name
	for _, typed := range slices.Sorted(maps.Keys(r.Settings)) {
		name, value := plaintext.Keyword(typed), r.Settings[typed]
		i := slices.IndexFunc(spec.Settings, func(s recipe.Setting) bool { return s.Name == name })
		if _, taken := r.Settings[name]; i < 0 || taken && name != typed {
			continue
		}
		if choice, ok := value.(string); ok && slices.Contains(spec.Settings[i].Choices, plaintext.Keyword(choice)) {
			value = plaintext.Keyword(choice)
		}
		delete(r.Settings, typed)
		r.Settings[name] = value
	}
	for i, p := range r.Pictures {
		r.Pictures[i].Role = recipe.Role(plaintext.Keyword(string(p.Role)))
	}
	for i, mark := range r.Marks {
		r.Marks[i].Tool = plaintext.Keyword(mark.Tool)
	}
}

// wrapping names what stands before a recipe in a text. It is nil if the text seems to hold no recipe.
func wrapping(text string) error {
	before, after, _ := strings.Cut(text, "{")
	isBinary := func(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }
	switch {
	case !strings.Contains(after, `"version"`) && !strings.Contains(after, `"method"`),
		strings.HasPrefix(before, "<"), strings.ContainsFunc(before, isBinary):
		return nil
	case strings.Contains(before, "```") || strings.Contains(before, "~~~"):
		return errors.New("the recipe is inside a Markdown code fence; keep only the text from { to }")
	case isComment(before):
		return errors.New("the recipe starts with a comment, which JSON does not allow; keep only the text from { to }")
	}
	return errors.New("there is other text before the recipe; keep only the text from { to }")
}

func isComment(text string) bool {
	return strings.HasPrefix(text, "//") || strings.HasPrefix(text, "/*") || strings.HasPrefix(text, "#")
}

// wanted says how a value of each of a recipe's types is written.
var wanted = map[reflect.Kind]string{
	reflect.Int: "a whole number", reflect.Uint32: "a whole number from 0 to 4294967295", reflect.Float64: "a number",
	reflect.Bool: "true or false", reflect.String: "in quotes", reflect.Slice: "in [ ]",
}

// explain rewrites a fault of encoding/json for someone who edits a recipe by hand.
func explain(err error, text string) error {
	var (
		syntax *json.SyntaxError
		kind   *json.UnmarshalTypeError
	)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, io.EOF):
		return errors.New("the recipe is cut short, or lacks a closing bracket or quote")
	case errors.As(err, &syntax):
		return explainSyntax(syntax, text)
	case errors.As(err, &kind):
		return fmt.Errorf("the recipe's %.60q must be %s, not this %.40s", kind.Field, cmp.Or(wanted[kind.Type.Kind()], "in { }"), kind.Value)
	}
	return fmt.Errorf("the recipe has an %.80s", strings.TrimPrefix(err.Error(), "json: "))
}

func explainSyntax(fault *json.SyntaxError, text string) error {
	at := min(max(int(fault.Offset)-1, 0), len(text))
	before, rest := strings.TrimSpace(text[:at]), text[at:]
	if after, ok := strings.CutPrefix(rest, ","); ok { // The parser may blame the comma or what follows it.
		before, rest = text[:at+1], strings.TrimSpace(after)
	}
	line := 1 + strings.Count(text[:at], "\n")
	switch {
	case strings.HasSuffix(before, ",") && (strings.HasPrefix(rest, "}") || strings.HasPrefix(rest, "]")):
		return fmt.Errorf("line %d of the recipe has a trailing comma, before the closing %c; remove it",
			1+strings.Count(strings.TrimSpace(before), "\n"), rest[0])
	case isComment(rest):
		return fmt.Errorf("line %d of the recipe has a comment, which JSON does not allow; remove it", line)
	case strings.HasPrefix(rest, "'"):
		return fmt.Errorf("line %d of the recipe has single quotes; use double ones", line)
	case strings.ContainsAny(text, "“”"):
		return fmt.Errorf("line %d of the recipe is not JSON: %w; use straight quotes, not curly ones", line, fault)
	}
	return fmt.Errorf("line %d of the recipe is not JSON: %.120s", line, fault.Error())
}
