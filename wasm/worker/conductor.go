//go:build js

package main

import (
	"syscall/js"

	"impasto/core"
	"impasto/core/pool"
	"impasto/core/recipe"
	"impasto/wasm/internal/host"
)

// A conductor answers the page. It holds nothing that the page can't give again, so after a fault
// a new one takes over where it stood.
type conductor struct {
	shelf   shelf
	workers pool.Pool
	// live paints what the stage shows. Previews and files go to aside, so that they neither
	// hold up an edit nor push its work out of the cache.
	live, aside *easel
	// asked is the stage's latest recipe, which may not be finished.
	asked recipe.Recipe
	shown shown
}

// A request holds the arguments of a call.
type request struct {
	Recipe recipe.Recipe `json:"recipe"`
	// Side bounds the long side of a preview.
	Side int `json:"side"`
	// Rough allows small copies of the pictures, whose result is only like the true one.
	Rough bool `json:"rough"`
	// Pixels bounds every picture's area once memory has run out. Zero means no bound.
	Pixels int `json:"pixels"`
}

func conduct(lanes int) {
	workers := *newPool(lanes)
	k := &conductor{shelf: newShelf(), workers: workers, live: newEasel(workers), aside: newEasel(workers)}
	js.Global().Get("program").Set("kernels", core.Kernels())
	host.Serve(map[string]host.Op{
		"open":   host.Answer(k.shelf.open),
		"paint":  host.Answer(k.paint),
		"sketch": host.Answer(k.sketch),
		"render": host.Answer(k.render),
		"vary":   host.Answer(vary),
	})
}

func vary(_ *host.Call, r request) (any, error) {
	spec, err := core.Describe(r.Recipe.Method)
	if err != nil {
		return nil, err
	}
	return spec.Variations(r.Recipe, 0), nil
}
