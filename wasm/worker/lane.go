//go:build js

package main

import (
	"errors"
	"syscall/js"

	"impasto/core/pool"
	"impasto/wasm/internal/host"
)

var errLost = errors.New("it stopped answering")

// A lane is the conductor's end of the channel to one tile worker, which answers in order.
type lane struct {
	index   int
	waiting []func(response []byte, err error)
}

func (l *lane) Send(request []byte, reply func([]byte, error)) {
	l.waiting = append(l.waiting, reply)
	host.Send(l.index, request)
}

// newPool returns a pool over the page's tile workers.
func newPool(n int) *pool.Pool {
	lanes, workers := make([]lane, n), make([]pool.Worker, n)
	for i := range lanes {
		lanes[i].index, workers[i] = i, &lanes[i]
	}
	host.Export("reply", func(args []js.Value) any {
		l := &lanes[args[0].Int()]
		reply := l.waiting[0]
		l.waiting[0], l.waiting = nil, l.waiting[1:]
		reply(host.Take(nil, args[1].Int()), nil)
		return nil
	})
	host.Export("lose", func(args []js.Value) any {
		l := &lanes[args[0].Int()]
		waiting := l.waiting
		l.waiting = nil
		for _, reply := range waiting {
			reply(nil, errLost)
		}
		return nil
	})
	return pool.Remote(workers...)
}
