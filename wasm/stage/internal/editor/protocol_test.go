package editor

import (
	"reflect"
	"testing"

	"impasto/wasm/internal/typescript"
)

func TestTypeScriptIsCurrent(t *testing.T) {
	m := typescript.NewModule("wasm/stage/internal/editor")
	m.Type(reflect.TypeFor[Input]())
	m.Type(reflect.TypeFor[Reply]())
	m.Check(t, "site/stage/protocol.gen.ts")
}
