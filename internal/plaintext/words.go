package plaintext

import (
	"math"
	"strconv"
	"strings"
)

// Keyword returns a typed word as Impasto spells its methods, flags, settings and choices: in lower
// case, in British English, and with no space around it.
func Keyword(typed string) string {
	return strings.NewReplacer("color", "colour", "gray", "grey").Replace(strings.ToLower(strings.TrimSpace(typed)))
}

// Whole reads a whole number, also where it is written as 12.0 or 1.2e1.
func Whole(typed string) (n int64, ok bool) {
	const largestExact = 1 << 53
	f, err := strconv.ParseFloat(typed, 64)
	if err != nil || f != math.Trunc(f) || math.Abs(f) > largestExact {
		return 0, false
	}
	return int64(f), true
}

// Shorten cuts the middle out of a text that is too long for a message.
func Shorten(text string) string {
	const head, tail = 70, 30
	letters := []rune(text)
	if len(letters) <= head+tail {
		return text
	}
	return string(letters[:head]) + "…" + string(letters[len(letters)-tail:])
}
