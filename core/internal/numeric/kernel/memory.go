package kernel

import (
	"reflect"
	"unsafe"
)

// Memory returns the bytes of a slice's elements, or of any other addressable value, in place.
// They must hold no pointers.
func Memory(v reflect.Value) []byte {
	if v.Kind() == reflect.Slice {
		return unsafe.Slice((*byte)(v.UnsafePointer()), v.Len()*int(v.Type().Elem().Size()))
	}
	return unsafe.Slice((*byte)(v.Addr().UnsafePointer()), v.Type().Size())
}

// Field returns the i-th field of an addressable struct, settable even when it is unexported.
func Field(v reflect.Value, i int) reflect.Value {
	field := v.Field(i)
	return reflect.NewAt(field.Type(), field.Addr().UnsafePointer()).Elem()
}

// Words returns RGBA bytes as whole pixels, in place. Red is the lowest byte of each on every
// platform that Impasto is built for.
func Words(pix []byte) []uint32 {
	return unsafe.Slice((*uint32)(unsafe.Pointer(unsafe.SliceData(pix))), len(pix)/4)
}
