package scheduler

import (
	"context"
	"fmt"
	"slices"
	"time"
)

const (
	// maxTries is how often a task is given to a worker before its pass fails.
	maxTries = 5
	// lookAhead is how many of a pass's next tasks, for each place in a lane, are searched for one whose
	// tile a worker holds. More lets outputs come further out of order.
	lookAhead = 3
)

// A pass is a set of independent tasks on their way through a pool.
type pass struct {
	Pass
	pool    *Pool
	workers *workers
	def     *definition
	began   time.Time

	task func(index int) any
	// made is how many tasks have been asked for. Of those, queue has not started, and running have not been read.
	made, running int
	queue         []attempt
	finished      chan attempt
}

// An attempt is a task on its way through a lane.
type attempt struct {
	index, lane, tries int
	// places is how much of its lane's depth it takes.
	places  int
	in      any
	outcome func() outcome
}

func (p *Pool) newPass(w *workers, def *definition, n int, task func(int) any) *pass {
	return &pass{
		Pass: Pass{Op: def.name, Tasks: n}, pool: p, workers: w, def: def, began: time.Now(), task: task,
		finished: make(chan attempt, len(w.lanes)*w.depth), // Roomy enough that an abandoned pass blocks no one.
	}
}

// run starts the tasks that are left as lanes come free, and passes on all outputs.
func (p *pass) run(ctx context.Context, done func(index int, out any)) error {
	for left := p.Tasks; left > 0; {
		var a attempt
		select {
		case a = <-p.finished:
		case <-p.feed(ctx):
			continue
		case <-ctx.Done():
			return ctx.Err()
		}
		p.running--
		switch o := a.outcome(); {
		case o.lost && a.tries < maxTries:
			p.start(a)
		case o.lost:
			return fmt.Errorf("a worker failed %d times at %s: %w", a.tries, p.Op, o.err)
		case o.err != nil:
			return o.err
		default:
			p.feed(ctx)
			done(a.index, o.out)
			p.Busy, p.Bytes, left = p.Busy+o.busy, p.Bytes+o.bytes, left-1
		}
	}
	defer p.workers.yield()
	if p.pool.Profile != nil {
		p.Wall = time.Since(p.began)
		p.pool.workers.profiling.Lock()
		defer p.pool.workers.profiling.Unlock()
		p.pool.Profile(p.Pass)
	}
	return ctx.Err()
}

// feed starts tasks on the lanes that have room. The channel is closed once there may be more room.
func (p *pass) feed(ctx context.Context) <-chan struct{} {
	for ctx.Err() == nil && p.running < cap(p.finished) && (p.made < p.Tasks || len(p.queue) > 0) {
		lanes, freed := p.workers.byLoad()
		if !slices.ContainsFunc(lanes, p.startOn) {
			return freed
		}
	}
	return nil
}

// startOn starts the task that suits a lane best, and reports whether there was one.
func (p *pass) startOn(l laneLoad) bool {
	if l.load >= p.workers.depth {
		return false
	}
	for p.made < p.Tasks && (len(p.queue) == 0 || homeOf(p.queue[0]) != 0 && len(p.queue) < lookAhead*cap(p.finished)) {
		p.queue = append(p.queue, attempt{index: p.made, places: 1, in: p.task(p.made)})
		p.made++
	}
	i := slices.IndexFunc(p.queue, func(a attempt) bool {
		home := homeOf(a)
		return home == 0 || p.workers.lanes[l.lane].holds(home) ||
			!slices.ContainsFunc(p.workers.lanes, func(other lane) bool { return other.holds(home) })
	})
	if i < 0 && l.load > 0 {
		return false
	}
	i = max(0, i)
	a := p.queue[i]
	p.queue, a.lane = slices.Delete(p.queue, i, i+1), l.lane
	p.start(a)
	return true
}

func homeOf(a attempt) ID {
	if r, ok := a.in.(Resident); ok {
		return r.Home()
	}
	return 0
}

func (p *pass) start(a attempt) {
	a.tries++
	p.running++
	p.workers.load(a.lane, a.places)
	p.workers.lanes[a.lane].start(p.def, a.in, func(o func() outcome) {
		a.outcome = o
		p.workers.load(a.lane, -a.places)
		p.finished <- a
	})
}
