//go:build js

package host

import (
	"context"
	"fmt"
	"syscall/js"

	"impasto/wasm/internal/leanjson"
)

// An Op answers one kind of call. site/workers/protocol.ts lists them.
type Op func(c *Call, args string) (answer any, err error)

// Answer makes an Op of a function, whose arguments and answer travel as JSON.
func Answer[Args any](f func(c *Call, args Args) (any, error)) Op {
	return func(c *Call, text string) (any, error) {
		var args Args
		if err := leanjson.Read(text, &args); err != nil {
			return nil, err
		}
		return f(c, args)
	}
}

// Serve answers the page's calls from now on, each on a goroutine of its own.
func Serve(ops map[string]Op) {
	calls := map[int]*Call{}
	Export("call", func(args []js.Value) any {
		id, op, files, text := args[0].Int(), args[1].String(), args[2].String(), args[3].String()
		c := &Call{id: int32(id), decoded: make(chan string, 1)}
		c.Context, c.cancel = context.WithCancel(context.Background())
		calls[id] = c
		go func() {
			defer c.cancel()
			answer, err := c.run(ops[op], files, text)
			delete(calls, id)
			if err != nil {
				c.Report("failed", err.Error())
			} else {
				c.Report("done", answer)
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

func (c *Call) run(op Op, files, args string) (answer any, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal fault: %v", fault)
		}
	}()
	if err := leanjson.Read(files, &c.Files); err != nil {
		return nil, err
	}
	return op(c, args)
}
