// Package leanjson reads and writes the JSON that the page and its workers exchange. It stands in
// for encoding/json, which would be a quarter of the page's first download. It knows structs with
// json tags, slices, arrays, pointers, maps with string keys and plain values, and it trusts its
// input to be what JSON.stringify wrote.
package leanjson

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
)

// Append appends a value's JSON. A number that is not finite becomes null.
func Append(text []byte, value any) []byte { return appendValue(text, reflect.ValueOf(value)) }

func appendValue(text []byte, v reflect.Value) []byte {
	switch kind := v.Kind(); {
	case kind == reflect.Pointer || kind == reflect.Interface:
		return appendValue(text, v.Elem())
	case kind == reflect.Bool:
		return strconv.AppendBool(text, v.Bool())
	case kind == reflect.String:
		return appendString(text, v.String())
	case v.CanInt():
		return strconv.AppendInt(text, v.Int(), 10)
	case v.CanUint():
		return strconv.AppendUint(text, v.Uint(), 10)
	case v.CanFloat() && math.Abs(v.Float()) <= math.MaxFloat64:
		return strconv.AppendFloat(text, v.Float(), 'g', -1, 64)
	case kind == reflect.Slice || kind == reflect.Array:
		text = append(text, '[')
		for i := range v.Len() {
			text = append(appendValue(text, v.Index(i)), ',')
		}
		return closed(text, ']')
	case kind == reflect.Map:
		text = append(text, '{')
		for entry := v.MapRange(); entry.Next(); {
			text = appendMember(text, entry.Key().String(), entry.Value())
		}
		return closed(text, '}')
	case kind == reflect.Struct:
		text = append(text, '{')
		for i, f := range fieldsOf(v.Type()) {
			if !f.optional || !v.Field(i).IsZero() {
				text = appendMember(text, f.name, v.Field(i))
			}
		}
		return closed(text, '}')
	}
	return append(text, "null"...)
}

func appendMember(text []byte, name string, v reflect.Value) []byte {
	return append(appendValue(append(appendString(text, name), ':'), v), ',')
}

// closed puts a bracket in the place of any final comma.
func closed(text []byte, bracket byte) []byte {
	if text[len(text)-1] == ',' {
		text = text[:len(text)-1]
	}
	return append(text, bracket)
}

func appendString(text []byte, s string) []byte {
	text = append(text, '"')
	for _, c := range []byte(s) {
		if c < ' ' || c == '"' || c == '\\' {
			text = fmt.Appendf(text, `\u%04x`, c)
		} else {
			text = append(text, c)
		}
	}
	return append(text, '"')
}

type field struct {
	name     string
	optional bool
}

// fields needs no lock: a program in a browser has one thread.
var fields = map[reflect.Type][]field{}

func fieldsOf(t reflect.Type) []field {
	all := fields[t]
	for i := len(all); i < t.NumField(); i++ {
		name, _, optional := strings.Cut(t.Field(i).Tag.Get("json"), ",")
		all = append(all, field{name, optional})
		fields[t] = all
	}
	return all
}
