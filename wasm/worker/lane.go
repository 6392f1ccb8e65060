//go:build js

package main

import (
	"errors"
	"syscall/js"

	"impasto/core/tile"
)

var errLost = errors.New("it stopped answering")

// A lane is the conductor's end of the channel to one tile worker, which answers in order.
type lane struct {
	index   int
	waiting []func(response []byte, err error)
}

func (l *lane) Send(request []byte, reply func([]byte, error)) {
	l.waiting = append(l.waiting, reply)
	send(l.index, request)
}

// newPool returns a pool over the page's tile workers.
func newPool(n int) *tile.Pool {
	lanes, workers := make([]lane, n), make([]tile.Worker, n)
	for i := range lanes {
		lanes[i].index, workers[i] = i, &lanes[i]
	}
	export("reply", func(args []js.Value) {
		l := &lanes[args[0].Int()]
		reply := l.waiting[0]
		l.waiting[0], l.waiting = nil, l.waiting[1:]
		reply(take(nil, args[1].Int()), nil)
	})
	export("lose", func(args []js.Value) {
		l := &lanes[args[0].Int()]
		waiting := l.waiting
		l.waiting = nil
		for _, reply := range waiting {
			reply(nil, errLost)
		}
	})
	return tile.Remote(workers...)
}
