//go:build js

package host

import (
	"context"
	"fmt"
	"syscall/js"

	"impasto/wasm/internal/leanjson"
	"impasto/wasm/internal/protocol"
)

type handler func(c *Call, args string) (answer any, err error)

var handlers = map[string]handler{}

// Handle names the function that answers a kind of call.
func Handle[Args, Answer any](op protocol.Op[Args, Answer], f func(c *Call, args Args) (Answer, error)) {
	handlers[string(op)] = func(c *Call, text string) (any, error) {
		var args Args
		if err := leanjson.Read(text, &args); err != nil {
			return nil, err
		}
		return f(c, args)
	}
}

// Serve answers the page's calls from now on, each on a goroutine of its own.
func Serve() {
	calls := map[int]*Call{}
	Export("call", func(args []js.Value) any {
		id, op, header, text := args[0].Int(), args[1].String(), args[2].String(), args[3].String()
		c := &Call{id: int32(id), decoded: make(chan string, 1)}
		c.Context, c.cancel = context.WithCancel(context.Background())
		calls[id] = c
		go func() {
			defer c.cancel()
			answer, err := c.run(handlers[op], header, text)
			delete(calls, id)
			if err != nil {
				c.Report(protocol.Failed.With(err.Error()))
			} else {
				c.Report(protocol.Done.With(answer))
			}
		}()
		return nil
	})
	Export("cancel", func(args []js.Value) any {
		if c := calls[args[0].Int()]; c != nil {
			c.cancel()
		}
		return nil
	})
	Export("decoded", func(args []js.Value) any {
		calls[args[0].Int()].decoded <- args[1].String()
		return nil
	})
}

func (c *Call) run(answerer handler, header, args string) (answer any, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal fault: %v", fault)
		}
	}()
	if err := leanjson.Read(header, &c.Header); err != nil {
		return nil, err
	}
	return answerer(c, args)
}
