// Package scheduler schedules passes of independent tasks over a pool of workers, which are goroutines
// or anything that can exchange bytes, such as web workers.
package scheduler

import (
	"context"
	"fmt"
	"reflect"
	"time"
)

// An Op is a pure function that any worker can run.
//
// Its input and output may hold numbers, strings, arrays, slices, structs and pointers without cycles,
// interfaces whose values' types are known to [Register], and its input [Shared] values, but no maps or functions.
// Of an [image.NRGBA] or a raster.Plane, only the pixels within its Rect travel. The function must not write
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
		panic("scheduler: two ops are named " + name)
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
//
// A pass of one task runs in this process, since a message would only add delay. See [Op.Start].
func (op Op[In, Out]) Run(ctx context.Context, pool *Pool, n int, task func(i int) In, done func(i int, out Out)) error {
	w := pool.workers
	if n == 1 {
		w = Goroutines(1).workers
	}
	return pool.newPass(w, op.def, n, func(i int) any { in := task(i); return &in }).
		run(ctx, func(i int, out any) { done(i, *out.(*Out)) })
}

// Start gives one task to the least busy worker, and returns a function that waits for its output.
// Meanwhile the caller can run other passes.
func (op Op[In, Out]) Start(ctx context.Context, pool *Pool, in In) (wait func() (Out, error)) {
	p := op.startOn(ctx, pool, 1, in)
	return func() (out Out, err error) {
		err = p.run(ctx, func(_ int, o any) { out = *o.(*Out) })
		return out, err
	}
}

// Call is [Op.Start] that waits.
func (op Op[In, Out]) Call(ctx context.Context, pool *Pool, in In) (Out, error) {
	return op.Start(ctx, pool, in)()
}

// Broadcast is [Op.Start] once in each process that has workers. It suits a head start, such as building
// a [Local], so outputs are dropped.
func (op Op[In, Out]) Broadcast(ctx context.Context, pool *Pool, in In) (wait func() error) {
	processes := len(pool.workers.lanes)
	if pool.workers.isLocal() {
		processes = 1
	}
	p := op.startOn(ctx, pool, processes, in)
	return func() error { return p.run(ctx, func(int, any) {}) }
}

// startOn starts a pass that gives the same task to the n least busy lanes. Such tasks are long, so
// those of other passes do not queue up behind them.
func (op Op[In, Out]) startOn(ctx context.Context, pool *Pool, n int, in In) *pass {
	p := pool.newPass(pool.workers, op.def, n, nil)
	p.made = n
	lanes, _ := pool.workers.byLoad()
	for i := 0; i < n && ctx.Err() == nil; i++ {
		p.start(attempt{index: i, lane: lanes[i].lane, places: pool.workers.depth, in: &in})
	}
	return p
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
