package tile

import (
	"context"
	"fmt"
	"time"
)

// maxTries is how often a task is given to a worker before its pass fails.
const maxTries = 5

// A Pool is a set of workers. Results never depend on how many there are.
type Pool struct {
	// Profile, if set, is told of each finished pass.
	Profile func(Pass)

	lanes []lane
	// depth is how many tasks a worker holds at once.
	depth int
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
}

type goroutine struct{}

func (goroutine) start(def *definition, in any, finish func(func() outcome)) {
	go func() {
		o := def.execute(in)
		finish(func() outcome { return o })
	}()
}

// Goroutines returns a pool that runs n tasks at once in this process.
func Goroutines(n int) *Pool {
	pool := &Pool{depth: 1}
	for range max(1, n) {
		pool.lanes = append(pool.lanes, goroutine{})
	}
	return pool
}

// An attempt is a task on its way through a lane.
type attempt struct {
	index, lane, tries int
	in                 any
	outcome            func() outcome
}

func (p *Pool) run(ctx context.Context, def *definition, n int, task func(int) any, done func(int, any)) error {
	lanes := p.lanes
	if n == 1 || len(lanes) == 0 {
		lanes = []lane{goroutine{}} // Nothing runs beside it, so a message would only add delay.
	}
	slots := len(lanes) * p.depth
	finished := make(chan attempt, slots) // Roomy enough that an abandoned pass blocks no one.
	start := func(a attempt) {
		a.tries++
		lanes[a.lane].start(def, a.in, func(o func() outcome) { a.outcome = o; finished <- a })
	}
	next := 0
	feed := func(lane int) {
		if next < n && ctx.Err() == nil {
			next++
			start(attempt{index: next - 1, lane: lane, in: task(next - 1)})
		}
	}

	pass, began := Pass{Op: def.name, Tasks: n}, time.Now()
	for slot := range slots {
		feed(slot % len(lanes))
	}
	for left := n; left > 0; {
		var a attempt
		select {
		case a = <-finished:
		case <-ctx.Done():
			return ctx.Err()
		}
		switch o := a.outcome(); {
		case o.lost && a.tries < maxTries:
			start(a)
		case o.lost:
			return fmt.Errorf("a worker failed %d times at %s: %w", a.tries, def.name, o.err)
		case o.err != nil:
			return o.err
		default:
			feed(a.lane)
			done(a.index, o.out)
			pass.Busy += o.busy
			pass.Bytes += o.bytes
			left--
		}
	}
	if p.Profile != nil {
		pass.Wall = time.Since(began)
		p.Profile(pass)
	}
	return ctx.Err()
}
