// Package tile schedules passes of independent tasks over a pool of workers, which are goroutines
// or anything that can exchange bytes, such as web workers.
package tile

import (
	"context"
	"fmt"
	"reflect"
	"time"
)

// An Op is a pure function that any worker can run.
//
// Its input and output may hold numbers, strings, arrays, slices, structs, pointers without cycles
// and [Shared] values, but no maps, functions or interfaces. A struct with the fields Pix, Stride
// and Rect is a picture, and only the pixels within its Rect travel. The function must not write
// to its input, which under goroutines is not a copy.
type Op[In, Out any] struct{ def *definition }

type definition struct {
	name    string
	in, out reflect.Type
	call    func(in any) any // takes an *In and returns an *Out
}

// definitions is filled while packages initialise, alike in every worker of one program.
var definitions = map[string]*definition{}

// Define registers an op under a unique name. Call it to initialise a package-level variable.
func Define[In, Out any](name string, f func(In) Out) Op[In, Out] {
	if definitions[name] != nil {
		panic("tile: two ops are named " + name)
	}
	def := &definition{name, reflect.TypeFor[In](), reflect.TypeFor[Out](), func(in any) any {
		out := f(*in.(*In))
		return &out
	}}
	definitions[name] = def
	return Op[In, Out]{def}
}

// Run is one pass of n tasks. It calls task for each one's input and done with each one's output,
// both on the calling goroutine. Outputs come in any order, while other tasks still run: what done
// writes, no task of the pass may read. Run stops at the next task once ctx ends.
func (op Op[In, Out]) Run(ctx context.Context, pool *Pool, n int, task func(i int) In, done func(i int, out Out)) error {
	return pool.run(ctx, op.def, n,
		func(i int) any { in := task(i); return &in },
		func(i int, out any) { done(i, *out.(*Out)) })
}

// Broadcast gives every worker the same task and does not wait. It suits work that is only a head
// start, such as building a [Local], since outputs and faults are dropped.
func (op Op[In, Out]) Broadcast(pool *Pool, in In) {
	for _, l := range pool.lanes {
		l.start(op.def, &in, func(read func() outcome) { go read() }) // Reading notes a lost worker.
	}
}

// An outcome is what came of one task on one worker.
type outcome struct {
	out   any
	busy  time.Duration
	bytes int
	err   error
	// lost says that the worker failed and not the task, which may run again.
	lost bool
}

// execute runs the op here. A fault in it ends the job, not the program.
func (d *definition) execute(in any) (o outcome) {
	defer func() {
		if fault := recover(); fault != nil {
			o.err = fmt.Errorf("internal fault in %s: %v", d.name, fault)
		}
	}()
	start := time.Now()
	out := d.call(in)
	return outcome{out: out, busy: time.Since(start)}
}
