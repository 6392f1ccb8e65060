package scheduler

import (
	"cmp"
	"slices"
	"sync"
	"time"
)

// A Pool is a set of workers, on which any number of passes may run at once. Results never depend on
// how many workers there are.
type Pool struct {
	// Profile, if set, is told of each finished pass, one at a time.
	Profile func(Pass)

	workers *workers
}

// A Pass records where the time of one [Op.Run] went.
type Pass struct {
	Op    string `json:"op"`
	Tasks int    `json:"tasks"`
	// Wall is the time from start to end, and Busy the sum of the tasks' own times.
	Wall time.Duration `json:"wall"`
	Busy time.Duration `json:"busy"`
	// Bytes counts the messages to and from remote workers.
	Bytes int `json:"bytes"`
}

// A lane is the scheduler's view of one worker.
type lane interface {
	// start returns at once. It calls finish once, with a function that yields the outcome.
	start(def *definition, in any, finish func(func() outcome))
	// holds reports whether a shared value need not be sent.
	holds(id ID) bool
}

type goroutine struct{ running sync.Mutex }

func (g *goroutine) start(def *definition, in any, finish func(func() outcome)) {
	go func() {
		g.running.Lock()
		o := def.execute(in)
		g.running.Unlock()
		finish(func() outcome { return o })
	}()
}

func (*goroutine) holds(ID) bool { return true }

// Goroutines returns a pool that runs n tasks at once in this process.
func Goroutines(n int) *Pool {
	lanes := make([]lane, max(1, n))
	for i := range lanes {
		lanes[i] = &goroutine{}
	}
	return newPool(lanes, 1)
}

// workers are the lanes of a pool, and how many tasks of all its passes each one holds.
type workers struct {
	lanes []lane
	// depth is how many tasks a lane should hold at once.
	depth int

	mu    sync.Mutex
	loads []int
	// freed is closed, and replaced, whenever a load falls.
	freed     chan struct{}
	profiling sync.Mutex
}

func newPool(lanes []lane, depth int) *Pool {
	return &Pool{workers: &workers{lanes: lanes, depth: depth, loads: make([]int, len(lanes)), freed: make(chan struct{})}}
}

// isLocal reports whether tasks run in this process.
func (w *workers) isLocal() bool {
	_, local := w.lanes[0].(*goroutine)
	return local
}

// load changes the number of tasks that a lane holds.
func (w *workers) load(lane, change int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.loads[lane] += change; change < 0 {
		close(w.freed)
		w.freed = make(chan struct{})
	}
}

// A laneLoad is how many tasks a lane held when it was looked at.
type laneLoad struct{ lane, load int }

// byLoad lists the lanes, the least loaded first. The channel is closed once a load has fallen.
func (w *workers) byLoad() ([]laneLoad, <-chan struct{}) {
	w.mu.Lock()
	defer w.mu.Unlock()
	all := make([]laneLoad, len(w.loads))
	for lane, load := range w.loads {
		all[lane] = laneLoad{lane, load}
	}
	slices.SortStableFunc(all, func(a, b laneLoad) int { return cmp.Compare(a.load, b.load) })
	return all, w.freed
}
