package scheduler

import "reflect"

// Weigh estimates the bytes that a value without cycles points to, once its deferred and [Local] parts
// have been built.
func Weigh(value any) int { return weigh(reflect.ValueOf(value)) }

func weigh(v reflect.Value) (bytes int) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		return weigh(v.Elem())
	case reflect.Struct:
		switch { // Neither reads what another goroutine may be building.
		case v.Type() == reflect.TypeFor[node]() && !v.FieldByName("def").IsNil():
			return int(v.FieldByName("bytes").Int())
		case formOf(v.Type()) == local:
			return int(v.Field(0).Int())
		case formOf(v.Type()) == picture: // A crop counts only its own pixels.
			length, rows := rowLength(v)
			return length * rows * int(v.Field(0).Type().Elem().Size())
		}
		for i := range v.NumField() {
			bytes += weigh(v.Field(i))
		}
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			bytes = v.Len() * int(v.Type().Elem().Size())
		}
		for i := 0; i < v.Len() && formOf(v.Type().Elem()) != flat; i++ {
			bytes += weigh(v.Index(i))
		}
	default:
	}
	return bytes
}
