package recipe

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"impasto/internal/plaintext"
)

// A Kind says which values a setting takes.
type Kind string

// The kinds, with the Go type that holds each one's value.
const (
	Number  Kind = "number"  // float64
	Integer Kind = "integer" // float64, as in JSON
	Switch  Kind = "switch"  // bool
	Choice  Kind = "choice"  // string
)

// A Setting is a method's one declaration of a parameter. Controls, flags, validation and the
// reference page derive from it.
type Setting struct {
	// Name is the key in [Values], and the flag.
	Name string `json:"name"`
	Kind Kind   `json:"kind"`
	// Label and Help are for people, and may change between releases.
	Label string `json:"label"`
	Help  string `json:"help"`
	// Default is the value where a recipe gives none.
	Default any `json:"default"`
	// Min and Max bound a Number or an Integer.
	Min float64 `json:"min"`
	Max float64 `json:"max"`
	// Step is a slider's increment. An Integer takes only Min plus multiples of it.
	Step float64 `json:"step,omitempty"`
	// Choices are the values of a Choice.
	Choices []string `json:"choices,omitempty"`
	// Fine folds the control under "Fine tune".
	Fine bool `json:"fine,omitempty"`
	// Look, unless it is empty, is the one value of the method's setting "look" that reads this one.
	Look string `json:"look,omitempty"`
}

// Parse reads the setting's value from text, such as a flag's. It fails for a value that the
// setting doesn't take.
func (s Setting) Parse(text string) (any, error) {
	var value any = text
	switch s.Kind {
	case Number, Integer:
		if n, err := strconv.ParseFloat(text, 64); err == nil {
			value = n
		}
	case Switch:
		if on, err := strconv.ParseBool(text); err == nil {
			value = on
		}
	case Choice:
		if choice := plaintext.Keyword(text); slices.Contains(s.Choices, choice) {
			value = choice
		}
	}
	return value, s.check(value)
}

// Range describes the values that the setting takes, as in "a number from 0 to 1".
func (s Setting) Range() string {
	switch {
	case s.Kind == Switch:
		return "true or false"
	case s.Kind == Choice:
		return "one of " + strings.Join(s.Choices, ", ")
	case s.Kind == Number:
		return fmt.Sprintf("a number from %g to %g", s.Min, s.Max)
	case s.Step > 1:
		return fmt.Sprintf("a whole number from %g to %g in steps of %g", s.Min, s.Max, s.Step)
	}
	return fmt.Sprintf("a whole number from %g to %g", s.Min, s.Max)
}

func (s Setting) check(value any) error {
	var ok bool
	switch v := value.(type) {
	case nil:
		return fmt.Errorf("%s must be %s, not null", s.Name, s.Range())
	case int:
		return s.check(float64(v))
	case float64:
		whole := math.Mod(v-s.Min, max(1, s.Step)) == 0
		ok = v >= s.Min && v <= s.Max && (s.Kind == Number || s.Kind == Integer && whole)
	case bool:
		ok = s.Kind == Switch
	case string:
		ok = slices.Contains(s.Choices, v)
	}
	if !ok {
		return fmt.Errorf("%s must be %s, not %.40q", s.Name, s.Range(), fmt.Sprint(value))
	}
	return nil
}

// Values maps settings' names to their values. A number may be an int or a float64.
// Its getters give the zero value for a setting that is absent, so use [Spec.Complete] first.
type Values map[string]any

// Number returns a Number setting.
func (v Values) Number(name string) float64 {
	if n, ok := v[name].(int); ok {
		return float64(n)
	}
	n, _ := v[name].(float64)
	return n
}

// Integer returns an Integer setting.
func (v Values) Integer(name string) int { return int(v.Number(name)) }

// Switch returns a Switch setting.
func (v Values) Switch(name string) bool { return v[name] == true }

// Choice returns a Choice setting.
func (v Values) Choice(name string) string {
	choice, _ := v[name].(string)
	return choice
}
