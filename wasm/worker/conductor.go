//go:build js

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"syscall/js"

	"impasto/core"
	"impasto/core/recipe/stored"
)

// A conductor answers the page. It holds nothing that the page can't give again, so after a fault
// a new one takes over where it stood.
type conductor struct {
	calls map[int32]*call
	shelf shelf
	// live paints what the stage shows. Previews and files go to aside, so that they neither
	// hold up an edit nor push its work out of the cache.
	live, aside *easel
	shown       shown
}

func conduct(lanes int) {
	pool := newPool(lanes)
	k := &conductor{calls: map[int32]*call{}, shelf: newShelf(), live: newEasel(*pool), aside: newEasel(*pool)}
	js.Global().Get("program").Set("kernels", core.Kernels())
	export("call", func(args []js.Value) { k.start(int32(args[0].Int()), args[1].String()) })
	export("cancel", func(args []js.Value) {
		if c := k.calls[int32(args[0].Int())]; c != nil {
			c.cancel()
		}
	})
	export("decoded", func(args []js.Value) { k.calls[int32(args[0].Int())].decoded <- args[1].String() })
}

func (k *conductor) start(id int32, request string) {
	ctx, cancel := context.WithCancel(context.Background())
	c := &call{id: id, cancel: cancel, decoded: make(chan string, 1)}
	k.calls[id] = c
	go func() {
		defer cancel()
		result, err := k.answer(ctx, c, request)
		delete(k.calls, id)
		if err != nil {
			c.report("failed", err.Error())
		} else {
			c.report("done", result)
		}
	}()
}

func (k *conductor) answer(ctx context.Context, c *call, request string) (result any, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal fault in %s: %v", c.Op, fault)
		}
	}()
	if err := json.Unmarshal([]byte(request), c); err != nil {
		return nil, fmt.Errorf("the recipe is damaged: %w", err)
	}
	switch c.Op {
	case "open":
		return k.open(ctx, c)
	case "follow":
		return c.unpack(stored.ParseLink(c.Link))
	case "link":
		return writeLink(c)
	case "project":
		return nil, writeProject(c)
	case "vary":
		return vary(c)
	case "paint":
		return k.paint(ctx, c)
	case "sketch":
		return nil, k.sketch(ctx, c)
	case "save":
		return nil, k.save(ctx, c)
	case "batch":
		return k.batch(ctx, c)
	case "abstract":
		return nil, drawAbstract(c)
	}
	return nil, fmt.Errorf("internal fault: there is no call %q", c.Op)
}
