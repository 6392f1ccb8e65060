package protocol

import (
	"reflect"
	"testing"

	"impasto/wasm/internal/typescript"
)

type op interface {
	member(*typescript.Module) string
}

func (o Op[Args, Answer]) member(m *typescript.Module) string {
	return "\n  " + string(o) + ": [" + m.Type(reflect.TypeFor[Args]()) + ", " + m.Type(reflect.TypeFor[Answer]()) + "];"
}

func (e Event[Detail]) member(m *typescript.Module) string {
	return "\n  " + string(e) + ": " + m.Type(reflect.TypeFor[Detail]()) + ";"
}

func TestTypeScriptIsCurrent(t *testing.T) {
	m := typescript.NewModule("wasm/internal/protocol")
	table := func(name string, rows ...op) {
		members := ""
		for _, row := range rows {
			members += row.member(m)
		}
		m.Declare("interface " + name + " {" + members + "\n}")
	}
	m.Type(reflect.TypeFor[Header]())
	table("PaintCalls", Open, Grey, Paint, Sketch, Render, Vary, Film, Feed)
	table("FileCalls", Encode, Zip, Abstract, Unpack, Follow, Link, Project, Faces)
	table("Events", Progress, Notice, Chosen, Sample, Frame, Sprite, Overlay, Attachment, Want, Filmed)
	table("BridgeEvents", Chunk, Done, Failed)
	m.Check(t, "site/workers/protocol.gen.ts")
}
