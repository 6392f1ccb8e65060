package main

import (
	"fmt"
	"slices"
	"sync"
	"time"

	"impasto/tools/internal/browser"
)

// workerRounds is more than runs, since the figure is a ratio of two uncertain times.
const workerRounds = 15

// workers compares two workers on one job with two jobs side by side, which is the best that this
// machine's cores can do, and projects the speed-up on more cores.
func (b *bench) workers() {
	var ones, twos, besides []browser.Timing
	b.visit("paint", 2, func(_ *browser.Browser, double *browser.Tab) {
		b.visit("paint", 1, func(_ *browser.Browser, single *browser.Tab) {
			b.visit("paint", 1, func(_ *browser.Browser, other *browser.Tab) {
				// The three take turns, so that the machine's changes of pace fall on them alike.
				for range workerRounds {
					ones, twos = append(ones, b.together(single)), append(twos, b.together(double))
					besides = append(besides, b.together(single, other))
				}
			})
		})
	})
	one, two, beside := middle(ones, doneOf), middle(twos, doneOf), middle(besides, doneOf)
	best, got := 2*ratioOf(one.Done, beside.Done), ratioOf(one.Done, two.Done)
	table("on the page", "time", "speed-up")
	row("one worker", one.Done, "")
	row("two jobs at once, one worker each", beside.Done, fmt.Sprintf("%.2f", best))
	row("two workers", two.Done, fmt.Sprintf("%.2f, or %.0f%% of that", got, 100*got/best))
	for _, cores := range []int{8, 16} {
		expected := project(one, cores)
		row(fmt.Sprint("expected on ", cores, " cores"), expected, fmt.Sprintf("%.1f", ratioOf(one.Done, expected)))
	}
	fmt.Printf("\nSerial steps and messages are %.0f%% of one worker's time, or %.0f%% less those that overlap.\n",
		100*ratioOf(serialTime(one), one.Done), 100*ratioOf(serialTime(one)-overlapped(one), one.Done))
}

// together drops the pair on some tabs at once, and waits until all are idle again. It returns their
// mean time, with the first one's profile.
func (b *bench) together(tabs ...*browser.Tab) browser.Timing {
	var held, dropped sync.WaitGroup
	held.Add(len(tabs))
	timings := make([]browser.Timing, len(tabs))
	for i, tab := range tabs {
		dropped.Go(func() {
			timings[i] = tab.Time(func() {
				letGo := tab.Hold("#stage", b.photo, b.painting)
				held.Done()
				held.Wait()
				letGo()
			})
		})
	}
	dropped.Wait()
	mean := browser.Timing{Passes: timings[0].Passes}
	for i, tab := range tabs {
		tab.Idle()
		mean.Done += timings[i].Done / time.Duration(len(tabs))
	}
	return mean
}

// serialTime is all of a one-worker job but the tasks that more workers could share.
func serialTime(t browser.Timing) time.Duration {
	serial := t.Done
	for _, p := range t.Passes {
		if p.Tasks > 1 {
			serial -= p.Busy
		}
	}
	return serial
}

// concurrent lists paint's chains of single tasks that run at the same time, given two workers.
var concurrent = [][2][]string{{{"abstraction"}, {"analysis.painting", "synth.source"}}, {{"synth.coarse"}, {"synth.atlas"}}}

// overlapped is the part of a one-worker job's serial time that a second worker takes off the critical path.
func overlapped(t browser.Timing) (hidden time.Duration) {
	busy := func(ops []string) (sum time.Duration) {
		for _, p := range t.Passes {
			if slices.Contains(ops, p.Op) {
				sum += p.Busy
			}
		}
		return sum
	}
	for _, chains := range concurrent {
		hidden += min(busy(chains[0]), busy(chains[1]))
	}
	return hidden
}

// project applies Amdahl's law to each pass of a one-worker job, in whole waves of tasks.
func project(t browser.Timing, cores int) time.Duration {
	expected := serialTime(t) - overlapped(t)
	for _, p := range t.Passes {
		if p.Tasks > 1 {
			expected += p.Busy / time.Duration(p.Tasks) * time.Duration((p.Tasks+cores-1)/cores)
		}
	}
	return expected
}
