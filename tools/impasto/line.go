package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"impasto/internal/plaintext"
)

// A line is a command line, split but not yet understood. The two steps are apart because flags
// may precede the command, and because a project file decides which flags render has.
//
// That also rules out spf13/pflag, which must know the flags before it can tell a value from a word.
// Nor does it take -size for --size, or a switch's value as the next argument (--quiet false).
type line struct {
	command string
	words   []string
	flags   []flag
}

// A flag is an option as it was typed.
type flag struct {
	name, value string
	bare        bool
}

// An option is a flag that a command understands.
type option struct {
	name string
	// operand stands for the value in the help. A switch has none.
	operand string
	help    string
	set     func(value string) error
}

var shortNames = map[string]string{"o": "output", "h": "help", "q": "quiet"}

func split(args []string) (l line) {
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			l.words = append(l.words, args...)
			break
		}
		if arg == standard || !strings.HasPrefix(arg, "-") {
			l.words = append(l.words, arg)
			continue
		}
		name, value, joined := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		if long, ok := shortNames[name]; ok {
			name = long
		}
		name = plaintext.Keyword(name)
		if !joined && len(args) > 0 && takes(name, args[0]) {
			value, args, joined = args[0], args[1:], true
		}
		l.flags = append(l.flags, flag{name, value, !joined})
	}
	return l
}

// takes reports whether the argument after a flag is its value. The command is not known yet, and
// one's switch may be another's number, as --turn is.
func takes(name, next string) bool {
	alone, valued := name == "help" || name == "version", false
	for _, cmd := range new(console).commands() {
		if i := slices.IndexFunc(cmd.options, func(o option) bool { return o.name == name }); i >= 0 {
			alone, valued = alone || cmd.options[i].operand == "", valued || cmd.options[i].operand != ""
		}
	}
	if alone {
		_, err := strconv.ParseFloat(next, 64)
		return next == "true" || next == "false" || valued && err == nil
	}
	short, dashed := strings.CutPrefix(next, "-")
	return !dashed || shortNames[short] == "" && !strings.HasPrefix(short, "-")
}

func (l line) has(name string) bool {
	return slices.ContainsFunc(l.flags, func(f flag) bool { return f.name == name })
}

// apply gives each flag to its option, and checks the number of words.
func (l line) apply(options []option, least, most int, operands string) error {
	for _, f := range l.flags {
		i := slices.IndexFunc(options, func(o option) bool { return o.name == f.name })
		switch {
		case i < 0:
			return misuse("%s has no flag --%.40s; see impasto %[1]s --help", l.command, f.name)
		case f.bare && options[i].operand == "":
			f.value = "true"
		case f.value == "":
			return misuse("--%s needs a value: --%[1]s %s", f.name, options[i].operand)
		}
		if err := options[i].set(f.value); err != nil {
			return misuse("--%s %s", f.name, strings.TrimPrefix(err.Error(), f.name+" "))
		}
	}
	switch {
	case len(l.words) < least:
		return misuse("too few arguments; use: impasto %s %s", l.command, operands)
	case len(l.words) > most:
		return misuse("%.60q is an argument too many; use: impasto %s %s", l.words[most], l.command, operands)
	}
	return nil
}

func text(into *string) func(string) error {
	return func(value string) error {
		*into = value
		return nil
	}
}

func toggle(into *bool) func(string) error {
	return func(value string) (err error) {
		if *into, err = strconv.ParseBool(value); err != nil {
			return fmt.Errorf("must be true or false, not %.40q", value)
		}
		return nil
	}
}

func whole[T int | uint32](into *T, least, most T) func(string) error {
	return func(value string) error {
		n, ok := plaintext.Whole(value)
		if !ok || n < int64(least) || n > int64(most) {
			return fmt.Errorf("must be a whole number from %d to %d, not %.40q", least, most, value)
		}
		*into = T(n)
		return nil
	}
}

func number(into *float64, least, most float64) func(string) error {
	return func(value string) error {
		n, err := strconv.ParseFloat(strings.TrimSpace(value), 64)
		if err != nil || math.IsNaN(n) || n < least || n > most {
			return fmt.Errorf("must be a number from %g to %g, not %.40q", least, most, value)
		}
		*into = n
		return nil
	}
}
