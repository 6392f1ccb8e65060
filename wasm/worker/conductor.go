//go:build js

package main

import (
	"syscall/js"

	"impasto/core"
	"impasto/core/pool"
	"impasto/core/recipe"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// A conductor answers the page. It holds nothing that the page can't give again, so after a fault
// a new one takes over where it stood.
type conductor struct {
	pictures pictureCache
	workers  pool.Pool
	// live paints what the stage shows. Previews and files go to aside, so that they neither
	// hold up an edit nor push its work out of the cache.
	live, aside *lockedStudio
	// asked is the stage's latest recipe, which may not be finished.
	asked recipe.Recipe
	shown shown
	// sketched is the method of the latest preview.
	sketched string
}

func conduct(channels int) {
	workers := *newPool(channels)
	k := &conductor{pictures: newPictureCache(), workers: workers, live: newStudio(workers), aside: newStudio(workers)}
	js.Global().Get("program").Set("kernels", core.Kernels())
	host.Handle(protocol.Open, k.pictures.open)
	host.Handle(protocol.Grey, k.pictures.grey)
	host.Handle(protocol.Paint, k.paint)
	host.Handle(protocol.Sketch, k.sketch)
	host.Handle(protocol.Render, k.render)
	host.Handle(protocol.Vary, vary)
	k.serveClips()
	host.Serve()
}

func vary(_ *host.Call, d protocol.Document) ([]recipe.Variation, error) {
	spec, err := core.Describe(d.Recipe.Method)
	if err != nil {
		return nil, err
	}
	return spec.Variations(d.Recipe, 0), nil
}
