package scheduler

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"sync"
	"time"
	"weak"

	"impasto/internal/lru"
)

// sharedBudget is how many bytes of shared values a remote worker keeps beyond those in use.
const sharedBudget = 40 << 20

// A Worker carries requests, in order, to an [Executor] in another copy of this program.
type Worker interface {
	// Send returns at once, having copied the request, and later calls reply once. An error means
	// that the executor was lost; the task is then sent again, so put a new executor in its place.
	Send(request []byte, reply func(response []byte, err error))
}

// Remote returns a pool over the workers. With none, tasks run in this process.
func Remote(workers ...Worker) *Pool {
	if len(workers) == 0 {
		return Goroutines(1)
	}
	var lanes []lane
	request := &requestBuffer{}
	for _, worker := range workers {
		lanes = append(lanes, &remote{worker: worker, request: request})
	}
	return newPool(lanes, 2) // The second task hides the round trip of the first.
}

// A header opens a request, and the op's input follows.
type header struct {
	op string
	// keep lists the shared values that the executor must still hold; it drops the others.
	keep []ID
}

// A receipt opens a response. Unless it has a fault, the op's output follows.
type receipt struct {
	busy  time.Duration
	fault string
	lost  bool
}

// A requestBuffer serves all of a pool's workers, since each copies a request at once.
type requestBuffer struct {
	mu    sync.Mutex
	bytes []byte
}

type remote struct {
	worker  Worker
	request *requestBuffer
	mu      sync.Mutex
	// held has the shared values that the worker has been sent. One is nil once this process has collected it,
	// after which no task can name it.
	held  lru.List[ID, weak.Pointer[node]]
	inUse int // how many of the latest in held the latest task read
}

func (r *remote) start(def *definition, in any, finish func(func() outcome)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.request.mu.Lock()
	defer r.request.mu.Unlock()
	e := encoder{out: r.request.bytes[:0], share: r.share}
	e.encode(&header{def.name, r.trim()})
	r.inUse = 0
	e.encode(in)
	r.request.bytes = e.out
	sent := len(e.out)
	r.worker.Send(e.out, func(response []byte, err error) {
		finish(func() outcome {
			o := outcome{err: err, lost: true}
			if err == nil {
				o = read(def, response)
			}
			if o.lost {
				r.forget()
			}
			o.bytes = sent + len(response)
			return o
		})
	})
}

func (r *remote) holds(id ID) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.held.Has(id)
}

// share writes a shared value unless the worker holds it. What one holds of others counts for both.
func (r *remote) share(e *encoder, n *node) {
	if _, held := r.held.Get(n.id); e.flag(!held) {
		before := len(e.out) + e.grows
		e.node(n)
		r.held.Put(n.id, weak.Make(n), len(e.out)+e.grows-before)
	}
	r.inUse++
}

// trim drops the values that no task can name, and the oldest beyond the budget. It returns those that stay.
func (r *remote) trim() []ID {
	r.held.DeleteFunc(func(_ ID, n weak.Pointer[node]) bool { return n.Value() == nil })
	r.held.Trim(r.inUse, sharedBudget)
	return slices.Collect(r.held.Keys())
}

func (r *remote) forget() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.held, r.inUse = lru.List[ID, weak.Pointer[node]]{}, 0
}

func read(def *definition, response []byte) outcome {
	d := decoder{in: response}
	var r receipt
	out := reflect.New(def.out).Interface()
	err := d.decode(&r)
	if err == nil && r.fault != "" {
		return outcome{err: errors.New(r.fault), lost: r.lost}
	}
	if err == nil {
		err = d.decode(out)
	}
	return outcome{out: out, busy: r.busy, err: err, lost: err != nil}
}

// An Executor is the far end of a [Worker]. The zero value is ready for use.
type Executor struct {
	shared map[ID]*node
	buffer []byte
}

// Execute runs one request. The response is valid until the next call.
func (x *Executor) Execute(request []byte) (response []byte) {
	o := x.run(request)
	e := encoder{out: x.buffer[:0]}
	if o.err != nil {
		e.encode(&receipt{fault: o.err.Error(), lost: o.lost})
	} else {
		e.encode(&receipt{busy: o.busy})
		e.encode(o.out)
	}
	x.buffer = e.out
	return e.out
}

func (x *Executor) run(request []byte) outcome {
	d := decoder{in: request, shared: map[ID]*node{}}
	var h header
	if err := d.decode(&h); err != nil {
		return outcome{err: err, lost: true}
	}
	def := definitions[h.op]
	if def == nil {
		return outcome{err: fmt.Errorf("the worker knows no op %q; it is from another release", h.op)}
	}
	for _, id := range h.keep {
		if value, ok := x.shared[id]; ok {
			d.shared[id] = value
		}
	}
	x.shared = d.shared
	in := reflect.New(def.in).Interface()
	if err := d.decode(in); err != nil {
		return outcome{err: err, lost: true}
	}
	return def.execute(in)
}
