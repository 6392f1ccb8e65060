package scheduler

import (
	"context"
	"errors"
	"image"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
)

// A line is a worker in this process that, like a web worker, sees only bytes.
type line struct {
	executor Executor
	bytes    int
	// dies says whether the executor is lost at the n-th request.
	dies     func(n int) bool
	requests int
}

func (l *line) Send(request []byte, reply func([]byte, error)) {
	l.bytes += len(request)
	if l.requests++; l.dies != nil && l.dies(l.requests) {
		l.executor = Executor{}
		reply(nil, errors.New("it died"))
		return
	}
	reply(slices.Clone(l.executor.Execute(request)), nil)
}

type table struct {
	values []int32
	sum    *Local[int]
}

type lookup struct {
	table Shared[table]
	index int
}

var builds atomic.Int32

var lookupOp = Define("test.lookup", func(l lookup) int {
	t := l.table.Value()
	return int(t.values[l.index]) + t.sum.Get(func() int { builds.Add(1); return len(t.values) })
})

func newTable() Shared[table] {
	values := make([]int32, 10_000)
	for i := range values {
		values[i] = int32(i * i)
	}
	return Share(table{values, &Local[int]{}})
}

// look runs 40 lookups and checks those that finish.
func look(ctx context.Context, t *testing.T, pool *Pool, shared Shared[table]) error {
	t.Helper()
	seen := map[int]bool{}
	err := lookupOp.Run(ctx, pool, 40, func(i int) lookup { return lookup{shared, i} }, func(i, got int) {
		if got != i*i+10_000 || seen[i] {
			t.Errorf("task %d gave %d (seen before: %v)", i, got, seen[i])
		}
		seen[i] = true
	})
	if err == nil && len(seen) != 40 {
		t.Errorf("%d tasks of 40 finished", len(seen))
	}
	return err
}

func TestEveryPoolRunsEachTaskOnce(t *testing.T) {
	for _, pool := range []*Pool{Goroutines(1), Goroutines(5), Remote(), Remote(&line{}, &line{}, &line{})} {
		if err := look(t.Context(), t, pool, newTable()); err != nil {
			t.Error(err)
		}
	}
}

func TestAWorkerGetsASharedValueOnceAndBuildsItsLocalPartItself(t *testing.T) {
	worker, shared := &line{}, newTable()
	pool := Remote(worker)
	builds.Store(0)
	err := errors.Join(look(t.Context(), t, pool, shared), look(t.Context(), t, pool, shared))
	if err != nil || worker.bytes > 50_000 || builds.Load() != 1 {
		t.Errorf("two passes over 40,000 shared bytes sent %d and built %d times (%v)", worker.bytes, builds.Load(), err)
	}
}

func TestABroadcastGivesEveryWorkerAHeadStart(t *testing.T) {
	pool, shared := Remote(&line{}, &line{}), newTable()
	builds.Store(0)
	wait := lookupOp.Broadcast(t.Context(), pool, lookup{shared, 0})
	early := builds.Load()
	if err := errors.Join(look(t.Context(), t, pool, shared), wait()); err != nil || early != 2 || builds.Load() != 2 {
		t.Errorf("two workers built %d times before the pass and %d in all (%v)", early, builds.Load(), err)
	}
}

func TestAWorkerDropsOldSharedValues(t *testing.T) {
	worker := &line{}
	pool := Remote(worker)
	var all []Shared[table]
	for range 20 {
		shared := newTable()
		all = append(all, shared)
		shared.Value().sum.Bytes = sharedBudget / 3
		if err := look(t.Context(), t, pool, shared); err != nil {
			t.Fatal(err)
		}
	}
	if held := len(worker.executor.shared); held > 3 {
		t.Errorf("the worker holds %d values of a third of its budget", held)
	}
	runtime.KeepAlive(all)
}

func TestAWorkerDropsWhatNoTaskCanName(t *testing.T) {
	worker, kept := &line{}, newTable()
	pool := Remote(worker)
	err := errors.Join(look(t.Context(), t, pool, newTable()), look(t.Context(), t, pool, kept))
	runtime.GC()
	worker.bytes = 0
	err = errors.Join(err, look(t.Context(), t, pool, kept))
	if held := len(worker.executor.shared); err != nil || held != 1 || worker.bytes > 10_000 {
		t.Errorf("the worker holds %d values, and was sent %d more bytes (%v)", held, worker.bytes, err)
	}
}

func TestALostWorkersTasksRunAgain(t *testing.T) {
	if err := look(t.Context(), t, Remote(&line{dies: func(n int) bool { return n%7 == 0 }}, &line{}), newTable()); err != nil {
		t.Error(err)
	}
	err := look(t.Context(), t, Remote(&line{dies: func(int) bool { return true }}), newTable())
	if err == nil || !strings.Contains(err.Error(), "it died") {
		t.Errorf("a worker that always dies gave %v", err)
	}
}

func TestCancellingStopsAtTheNextTask(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	shared, started := newTable(), 0
	err := lookupOp.Run(ctx, Goroutines(2), 1000, func(i int) lookup { started++; return lookup{shared, i} }, func(int, int) { cancel() })
	if !errors.Is(err, context.Canceled) || started > 3 {
		t.Errorf("%d tasks started, and the pass ended with %v", started, err)
	}
}

func TestAFaultInATaskEndsOnlyThePass(t *testing.T) {
	for _, pool := range []*Pool{Goroutines(2), Remote(&line{})} {
		shared := newTable()
		err := lookupOp.Run(t.Context(), pool, 2, func(int) lookup { return lookup{shared, -1} }, func(int, int) {})
		if err == nil || !strings.Contains(err.Error(), "test.lookup") {
			t.Errorf("the pass ended with %v", err)
		}
		if err := look(t.Context(), t, pool, shared); err != nil {
			t.Error(err)
		}
	}
}

type parcel struct {
	name    string
	rows    [][]float64
	next    *parcel
	picture *image.NRGBA
}

var echoOp = Define("test.echo", func(p parcel) parcel { return p })

func TestValuesTravelWholeAndPicturesWithinTheirBounds(t *testing.T) {
	whole, worker := image.NewNRGBA(image.Rect(0, 0, 100, 100)), &line{}
	whole.Pix[whole.PixOffset(51, 61)] = 7
	sent := parcel{"été", [][]float64{{1.5}, {2, -3}}, &parcel{name: "inner"}, whole.SubImage(image.Rect(50, 60, 53, 62)).(*image.NRGBA)}
	err := echoOp.Run(t.Context(), Remote(worker), 2, func(int) parcel { return sent }, func(_ int, got parcel) {
		if got.name != sent.name || !reflect.DeepEqual(got.rows, sent.rows) || got.next.name != "inner" || got.next.next != nil ||
			got.picture.Rect != sent.picture.Rect || got.picture.NRGBAAt(51, 61).R != 7 {
			t.Errorf("%+v came back as %+v", sent, got)
		}
	})
	if err != nil || worker.bytes > 1000 {
		t.Errorf("the requests took %d bytes (%v)", worker.bytes, err)
	}
}

func TestAGridCoversItsAreaOnce(t *testing.T) {
	area := image.Rect(-3, 5, 40, 31)
	for shift := range 8 {
		covered := map[image.Point]int{}
		for _, tile := range Grid(area, 8, shift) {
			for i := range tile.Dx() * tile.Dy() {
				covered[tile.Min.Add(image.Pt(i%tile.Dx(), i/tile.Dx()))]++
			}
		}
		for point, times := range covered {
			if times != 1 || !point.In(area) || len(covered) != area.Dx()*area.Dy() {
				t.Fatalf("with shift %d, %d points are covered and %v is %d times", shift, len(covered), point, times)
			}
		}
	}
}
