//go:build js

package main

import (
	"errors"
	"syscall/js"

	"impasto/core/pool"
	"impasto/wasm/internal/host"
)

var errLost = errors.New("it stopped answering")

// A channel is the conductor's link to one tile worker, which answers in order.
type channel struct {
	index   int
	waiting []func(response []byte, err error)
}

func (c *channel) Send(request []byte, reply func([]byte, error)) {
	c.waiting = append(c.waiting, reply)
	host.Send(c.index, request)
}

// newPool returns a pool over the page's tile workers.
func newPool(n int) *pool.Pool {
	channels, workers := make([]channel, n), make([]pool.Worker, n)
	for i := range channels {
		channels[i].index, workers[i] = i, &channels[i]
	}
	host.Export("reply", func(args []js.Value) any {
		c := &channels[args[0].Int()]
		reply := c.waiting[0]
		c.waiting[0], c.waiting = nil, c.waiting[1:]
		reply(host.Take(nil, args[1].Int()), nil)
		return nil
	})
	host.Export("lose", func(args []js.Value) any {
		c := &channels[args[0].Int()]
		waiting := c.waiting
		c.waiting = nil
		for _, reply := range waiting {
			reply(nil, errLost)
		}
		return nil
	})
	return pool.Remote(workers...)
}
