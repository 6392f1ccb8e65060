package tile

import (
	"encoding/binary"
	"fmt"
	"image"
	"reflect"
	"sync"

	"impasto/core/internal/kernel"
)

// Both ends of a message are one program, so the wire format needs no field names or types, and
// memory without pointers travels as it lies.

// A form is how values of one type travel.
type form int

const (
	flat    form = iota // no pointers: its bytes
	picture             // Rect, then the rows within it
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
	case t.NumField() == 2 && reflect.PointerTo(t).Implements(reflect.TypeFor[sharer]()):
		return shared
	case t.NumField() == 3 && reflect.PointerTo(t).Implements(reflect.TypeFor[localiser]()):
		return local
	case t.NumField() == 3 && t.Field(0).Name == "Pix" && t.Field(1).Name == "Stride" && t.Field(2).Name == "Rect":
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
	size := v.Field(2).Interface().(image.Rectangle).Size()
	if v.Type() == reflect.TypeFor[image.NRGBA]() {
		size.X *= 4
	}
	return size.X, size.Y
}

type encoder struct {
	out []byte
	// grows is how much memory the Local values met so far will take.
	grows int
	share func(e *encoder, id uint64, pointer reflect.Value)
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
		id, pointer := v.Addr().Interface().(sharer).parts()
		e.number(*id)
		e.share(e, *id, pointer)
	case form == local:
		e.grows += v.Addr().Interface().(localiser).bytes()
	case kind == reflect.String:
		e.number(uint64(v.Len()))
		e.out = append(e.out, v.String()...)
	case kind == reflect.Pointer:
		if e.flag(!v.IsNil()) {
			e.value(v.Elem())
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
		panic("tile: a task cannot hold a " + v.Type().String())
	}
}

type decoder struct {
	in     []byte
	shared map[uint64]reflect.Value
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
		id, pointer := v.Addr().Interface().(sharer).parts()
		if *id = d.number(); d.flag() {
			d.value(pointer)
			d.shared[*id] = reflect.ValueOf(pointer.Interface())
		} else if held, ok := d.shared[*id]; ok {
			pointer.Set(held)
		} else {
			panic("the worker lacks a shared value")
		}
	case form == local:
	case kind == reflect.String:
		v.SetString(string(d.take(int(d.number()))))
	case kind == reflect.Pointer:
		if d.flag() {
			v.Set(reflect.New(v.Type().Elem()))
			d.value(v.Elem())
		}
	case kind == reflect.Slice:
		d.slice(v, int(d.number()))
	default:
		eachPart(v, d.value)
	}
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
