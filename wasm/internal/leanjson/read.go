package leanjson

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// Read fills the value that a pointer points to. It skips members that a struct lacks, and an
// interface gets only a number, a string or a boolean.
func Read(text string, pointer any) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("damaged message: %v", fault)
		}
	}()
	r := reader{text}
	r.value(reflect.ValueOf(pointer).Elem())
	return nil
}

// A reader holds the text still to be read. It panics where that doesn't fit its destination.
type reader struct{ rest string }

// nowhere is the destination of a value that is skipped.
var nowhere reflect.Value

func (r *reader) value(v reflect.Value) {
	switch {
	case r.skip("null"):
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		r.value(v.Elem())
	case r.skip("["):
		for i := 0; !r.skip("]"); i++ {
			r.skip(",")
			r.value(element(v, i))
		}
	case r.skip("{"):
		for !r.skip("}") {
			r.skip(",")
			name := r.text()
			r.skip(":")
			r.member(v, name)
		}
	default:
		if plain := reflect.ValueOf(r.plain()); v.IsValid() {
			v.Set(plain.Convert(v.Type()))
		}
	}
}

func element(list reflect.Value, i int) reflect.Value {
	if !list.IsValid() {
		return nowhere
	}
	if list.Kind() == reflect.Slice {
		list.Grow(1)
		list.SetLen(i + 1)
	}
	return list.Index(i)
}

func (r *reader) member(object reflect.Value, name string) {
	if object.Kind() == reflect.Map {
		if object.IsNil() {
			object.Set(reflect.MakeMap(object.Type()))
		}
		v := reflect.New(object.Type().Elem()).Elem()
		r.value(v)
		object.SetMapIndex(reflect.ValueOf(name).Convert(object.Type().Key()), v)
		return
	}
	v := nowhere
	if object.IsValid() {
		if i := slices.IndexFunc(fieldsOf(object.Type()), func(f field) bool { return f.name == name }); i >= 0 {
			v = object.Field(i)
		}
	}
	r.value(v)
}

func (r *reader) plain() any {
	switch {
	case r.skip("true"):
		return true
	case r.skip("false"):
		return false
	case r.rest[0] == '"':
		return r.text()
	}
	after := strings.TrimLeft(r.rest, "0123456789+-.e")
	number, err := strconv.ParseFloat(r.rest[:len(r.rest)-len(after)], 64)
	if err != nil {
		panic(err)
	}
	r.rest = after
	return number
}

func (r *reader) text() string {
	var text strings.Builder
	for r.rest = r.rest[1:]; !r.skip(`"`); {
		char, _, after, err := strconv.UnquoteChar(r.rest, '"')
		if err != nil { // Half a surrogate pair, as in a name that was cut short.
			char, after = '\uFFFD', r.rest[len(`\ud800`):]
		}
		text.WriteRune(char)
		r.rest = after
	}
	return text.String()
}

func (r *reader) skip(token string) (found bool) {
	r.rest, found = strings.CutPrefix(r.rest, token)
	return found
}
