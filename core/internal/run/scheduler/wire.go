package scheduler

import (
	"encoding/binary"
	"fmt"
	"image"
	"reflect"
	"sync"

	"impasto/core/internal/numeric/kernel"
)

// Both ends of a message are one program, so the wire format needs no field names or types, and
// memory without pointers travels as it lies.

// A form is how values of one type travel.
type form int

const (
	flat    form = iota // no pointers: its bytes
	picture             // Rect, then the rows within it; its fields are the pixels, their stride and Rect
	shared              // an id, then the value unless the worker holds it
	local               // nothing
	nested              // part by part
)

var forms sync.Map // reflect.Type → form

func formOf(t reflect.Type) form {
	if f, ok := forms.Load(t); ok {
		return f.(form)
	}
	f := classify(t)
	forms.Store(t, f)
	return f
}

func classify(t reflect.Type) form {
	switch kind := t.Kind(); {
	case kind <= reflect.Complex128, kind == reflect.Array && formOf(t.Elem()) == flat:
		return flat
	case kind != reflect.Struct:
		return nested
	case t.NumField() == 1 && reflect.PointerTo(t).Implements(reflect.TypeFor[sharer]()):
		return shared
	case t.NumField() == 3 && reflect.PointerTo(t).Implements(reflect.TypeFor[localiser]()):
		return local
	case t == reflect.TypeFor[image.NRGBA](), t.NumField() == 3 && t.Field(0).Tag.Get("wire") == "rows":
		return picture
	}
	for i := range t.NumField() {
		if formOf(t.Field(i).Type) != flat {
			return nested
		}
	}
	return flat
}

// rowLength is how many elements of a picture's Pix lie in one row of its Rect.
func rowLength(v reflect.Value) (length, rows int) {
	side := func(axis int) int {
		return int(v.Field(2).Field(1).Field(axis).Int() - v.Field(2).Field(0).Field(axis).Int())
	}
	if v.Type() == reflect.TypeFor[image.NRGBA]() {
		return 4 * side(0), side(1)
	}
	return side(0), side(1)
}

type encoder struct {
	out []byte
	// grows is how much memory the deferred and Local values met so far will take.
	grows int
	share func(e *encoder, n *node)
}

func (e *encoder) encode(pointer any) { e.value(reflect.ValueOf(pointer).Elem()) }

func (e *encoder) number(n uint64) { e.out = binary.AppendUvarint(e.out, n) }

func (e *encoder) flag(on bool) bool {
	e.encode(&on)
	return on
}

func (e *encoder) value(v reflect.Value) {
	switch form, kind := formOf(v.Type()), v.Kind(); {
	case form == flat:
		e.out = append(e.out, kernel.Memory(v)...)
	case form == picture:
		e.value(v.Field(2))
		length, rows := rowLength(v)
		pix, stride, size := kernel.Memory(v.Field(0)), int(v.Field(1).Int()), int(v.Field(0).Type().Elem().Size())
		for y := 0; y < rows && length > 0; y++ {
			e.out = append(e.out, pix[y*stride*size:][:length*size]...)
		}
	case form == shared:
		if slot, _ := v.Addr().Interface().(sharer).parts(); e.flag(*slot != nil) {
			e.number(uint64((*slot).id))
			e.share(e, *slot)
		}
	case form == local:
		e.grows += weigh(v)
	case kind == reflect.String:
		e.number(uint64(v.Len()))
		e.out = append(e.out, v.String()...)
	case kind == reflect.Pointer:
		if e.flag(!v.IsNil()) {
			e.value(v.Elem())
		}
	case kind == reflect.Interface:
		if e.flag(!v.IsNil()) {
			e.dynamic(v.Elem())
		}
	case kind == reflect.Slice:
		e.number(uint64(v.Len()))
		if formOf(v.Type().Elem()) == flat {
			e.out = append(e.out, kernel.Memory(v)...)
			return
		}
		fallthrough
	default:
		eachPart(v, e.value)
	}
}

// dynamic writes the value in an interface, after the name of its type.
func (e *encoder) dynamic(v reflect.Value) {
	name, addressable := v.Type().String(), reflect.New(v.Type()).Elem()
	if registered[name] != v.Type() {
		panic("scheduler: a task holds a " + name + ", which is not registered")
	}
	addressable.Set(v)
	e.encode(&name)
	e.value(addressable)
}

// node writes a shared value, or for a deferred one its op and input.
func (e *encoder) node(n *node) {
	if !e.flag(n.def != nil) {
		e.encode(n.value)
		return
	}
	e.encode(&n.def.name)
	e.encode(n.in)
	e.grows += n.bytes
}

func eachPart(v reflect.Value, visit func(reflect.Value)) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			visit(kernel.Field(v, i))
		}
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			visit(v.Index(i))
		}
	default:
		panic("scheduler: a task cannot hold a " + v.Type().String())
	}
}

type decoder struct {
	in     []byte
	shared map[ID]*node
}

func (d *decoder) decode(pointer any) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("damaged message: %v", fault)
		}
	}()
	d.value(reflect.ValueOf(pointer).Elem())
	return nil
}

func (d *decoder) take(n int) []byte {
	taken := d.in[:n:len(d.in)]
	d.in = d.in[n:]
	return taken
}

func (d *decoder) number() uint64 {
	n, size := binary.Uvarint(d.in)
	d.take(size)
	return n
}

func (d *decoder) flag() bool { return d.take(1)[0] != 0 }

func (d *decoder) string() string { return string(d.take(int(d.number()))) }

func (d *decoder) fill(v reflect.Value) {
	memory := kernel.Memory(v)
	copy(memory, d.take(len(memory)))
}

func (d *decoder) value(v reflect.Value) {
	switch form, kind := formOf(v.Type()), v.Kind(); {
	case form == flat:
		d.fill(v)
	case form == picture:
		d.value(v.Field(2))
		length, rows := rowLength(v)
		v.Field(1).SetInt(int64(length))
		d.slice(v.Field(0), length*rows)
	case form == shared:
		if slot, t := v.Addr().Interface().(sharer).parts(); d.flag() {
			*slot = d.node(t)
		}
	case form == local:
	case kind == reflect.String:
		v.SetString(d.string())
	case kind == reflect.Pointer:
		if d.flag() {
			v.Set(reflect.New(v.Type().Elem()))
			d.value(v.Elem())
		}
	case kind == reflect.Interface:
		if d.flag() {
			dynamic := reflect.New(registered[d.string()]).Elem()
			d.value(dynamic)
			v.Set(dynamic)
		}
	case kind == reflect.Slice:
		d.slice(v, int(d.number()))
	default:
		eachPart(v, d.value)
	}
}

// node reads a shared value of a type, or finds it among those that are held.
func (d *decoder) node(t reflect.Type) *node {
	n := &node{id: ID(d.number())}
	if !d.flag() {
		if d.shared[n.id] == nil {
			panic("the worker lacks a shared value")
		}
		return d.shared[n.id]
	}
	content := &n.value
	if d.flag() {
		n.def = definitions[d.string()]
		content, t = &n.in, n.def.in
	}
	pointer := reflect.New(t)
	d.value(pointer.Elem())
	*content, d.shared[n.id] = pointer.Interface(), n
	return n
}

func (d *decoder) slice(v reflect.Value, n int) {
	if n == 0 {
		return
	}
	v.Set(reflect.MakeSlice(v.Type(), n, n))
	if formOf(v.Type().Elem()) == flat {
		d.fill(v)
	} else {
		eachPart(v, d.value)
	}
}
