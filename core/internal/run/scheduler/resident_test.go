package scheduler

import (
	"errors"
	"sync"
	"sync/atomic"
	"testing"
)

var squarings atomic.Int32

var squaresOp = Define("test.squares", func(values []int32) (squares []int32) {
	squarings.Add(1)
	for _, v := range values {
		squares = append(squares, v*v)
	}
	return squares
})

type lastTask struct{ tile Shared[[]int32] }

func (t lastTask) Home() ID { return t.tile.ID() }

var lastOp = Define("test.last", func(t lastTask) int32 { return t.tile.Value()[9_999] })

// deferredTiles returns tiles of 40,000 bytes, of which the i-th ends in the square of i.
func deferredTiles(n int) (tiles []Shared[[]int32]) {
	for i := range n {
		values := make([]int32, 10_000)
		values[9_999] = int32(i)
		tiles = append(tiles, squaresOp.Defer(values, 40_000))
	}
	return tiles
}

// readTiles runs a pass over the tiles, from one of them on.
func readTiles(t *testing.T, pool *Pool, tiles []Shared[[]int32], first int) {
	t.Helper()
	err := lastOp.Run(t.Context(), pool, len(tiles), func(i int) lastTask { return lastTask{tiles[(first+i)%len(tiles)]} }, func(i int, got int32) {
		if want := (first + i) % len(tiles); int(got) != want*want {
			t.Errorf("tile %d ends in %d", want, got)
		}
	})
	if err != nil {
		t.Error(err)
	}
}

// A held worker answers only when it is told to.
type held struct {
	line
	answers chan func()
}

func (h *held) Send(request []byte, reply func([]byte, error)) {
	h.line.Send(request, func(response []byte, err error) { h.answers <- func() { reply(response, err) } })
}

func TestATileStaysWithItsWorker(t *testing.T) {
	answers := make(chan func(), 4)
	a, b := &held{answers: answers}, &held{answers: answers}
	pool, tiles := Remote(a, b), deferredTiles(4)
	squarings.Store(0)
	for first := range 4 { // The tasks come in another order each time, and both workers are needed.
		go func() {
			for _, answer := range []func(){<-answers, <-answers, <-answers, <-answers} {
				answer()
			}
		}()
		readTiles(t, pool, tiles, first)
	}
	if sent := a.bytes + b.bytes; squarings.Load() != 4 || sent > 165_000 || a.requests != b.requests {
		t.Errorf("four passes over 4 tiles made %d and sent %d bytes, in %d and %d requests", squarings.Load(), sent, a.requests, b.requests)
	}
}

func TestALostWorkersTilesAreMadeAgain(t *testing.T) {
	pool, tiles := Remote(&line{dies: func(n int) bool { return n == 8 }}), deferredTiles(6)
	squarings.Store(0)
	readTiles(t, pool, tiles, 0)
	readTiles(t, pool, tiles, 0)
	if squarings.Load() != 11 {
		t.Errorf("%d tiles were made; want 6, and the 5 that were still needed again", squarings.Load())
	}
}

// meeting is passed only by tasks that run at the same time.
var meeting sync.WaitGroup

var meetOp = Define("test.meet", func(n int) int { meeting.Done(); meeting.Wait(); return n })

func TestIndependentPassesOverlap(t *testing.T) {
	pool, passes := Goroutines(3), 0
	pool.Profile = func(Pass) { passes++ }
	meeting.Add(3)
	wait := meetOp.Start(t.Context(), pool, 7)
	err := meetOp.Run(t.Context(), pool, 2, func(i int) int { return i }, func(int, int) {})
	if got, later := wait(); errors.Join(err, later) != nil || got != 7 || passes != 2 {
		t.Errorf("got %d after %d passes (%v, %v)", got, passes, err, later)
	}
}

func TestManyPassesShareOnePool(t *testing.T) {
	for _, pool := range []*Pool{Goroutines(2), Remote(&line{}, &line{})} {
		var all sync.WaitGroup
		for range 6 {
			all.Go(func() {
				if err := look(t.Context(), t, pool, newTable()); err != nil {
					t.Error(err)
				}
			})
		}
		all.Wait()
	}
}
