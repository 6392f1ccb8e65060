//go:build js

// Stage shows the result, and lets the user look at it and draw on it. It runs in a frame of the
// page, whose script (site/stage/frame.ts) passes messages and grants it one frame at a time.
package main

import (
	"encoding/json"
	"image"
	"log"
	"slices"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"impasto/wasm/stage/internal/editor"
	"impasto/wasm/stage/internal/plane"
	"impasto/wasm/stage/internal/render"
)

// A stage is an ebiten.Game that draws straight on the screen. Passing through the game's own
// image would cost a software renderer twice as much.
type stage struct {
	editor   *editor.Editor
	renderer *render.Renderer
	// uploads wait for the next frame, since a call from the page must not block on the GPU's queue.
	uploads []upload
	width   float64
}

type upload struct {
	editor.Picture
	pixels []byte
}

func main() {
	renderer, err := render.New()
	if err != nil {
		log.Fatal(err)
	}
	s := &stage{editor: editor.New(), renderer: renderer}
	js.Global().Get("stageHost").Call("started", js.FuncOf(s.receive))
	ebiten.SetTPS(ebiten.SyncWithFPS)
	if err := ebiten.RunGameWithOptions(s, &ebiten.RunGameOptions{ScreenTransparent: true, InitUnfocused: true}); err != nil {
		log.Fatal(err)
	}
}

// receive takes an editor.Input as JSON and the bytes that come with it, and returns a reply as JSON.
func (s *stage) receive(_ js.Value, args []js.Value) any {
	var in editor.Input
	if err := json.Unmarshal([]byte(args[0].String()), &in); err != nil {
		log.Fatal(err)
	}
	attached := make([]byte, args[1].Length())
	js.CopyBytesToGo(attached, args[1])
	switch {
	case in.Picture != nil:
		s.queue(upload{*in.Picture, attached})
	case in.Overlay != nil:
		in.Overlay.Unpack(attached)
	}
	reply, err := json.Marshal(s.editor.Handle(in))
	if err != nil {
		log.Fatal(err)
	}
	return string(reply)
}

// queue drops what a whole picture makes needless, so that a hidden tab gathers no pixels.
func (s *stage) queue(u upload) {
	if u.Part.Size() == u.Size {
		s.uploads = slices.DeleteFunc(s.uploads, func(old upload) bool { return old.Name == u.Name })
	}
	s.uploads = append(s.uploads, u)
}

func (s *stage) Update() error { return nil }

func (s *stage) Draw(*ebiten.Image) {}

func (s *stage) Layout(width, _ int) (int, int) {
	s.width = float64(width)
	return 1, 1
}

func (s *stage) DrawFinalScreen(screen ebiten.FinalScreen, _ *ebiten.Image, _ ebiten.GeoM) {
	uploads := s.uploads
	s.uploads = nil
	for _, u := range uploads {
		s.renderer.Write(u.Name, point(u.Size), image.Rectangle{Min: point(u.Part.Min), Max: point(u.Part.Max)}, u.pixels)
	}
	s.renderer.Draw(screen, s.editor.Sketch(), float64(screen.Bounds().Dx())/s.width)
	js.Global().Get("stageHost").Call("drew")
}

func point(v plane.Vec) image.Point { return image.Pt(int(v.X), int(v.Y)) }
