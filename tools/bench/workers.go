package main

import (
	"fmt"
	"sync"
	"time"

	"impasto/tools/internal/browser"
)

// workers compares two workers on one job with two jobs side by side, which is the best that this
// machine's cores can do, and projects the speed-up on more cores.
func (b *bench) workers() {
	var one, two, beside browser.Timing
	b.visit("paint", 2, func(_ *browser.Browser, tab *browser.Tab) { two = medianDrop(tab, b.photo, b.painting) })
	b.visit("paint", 1, func(_ *browser.Browser, tab *browser.Tab) {
		one = medianDrop(tab, b.photo, b.painting)
		b.visit("paint", 1, func(_ *browser.Browser, other *browser.Tab) {
			beside = median(func() browser.Timing { return b.together(tab, other) }, func(t browser.Timing) time.Duration { return t.Done })
		})
	})
	best, got := 2*ratioOf(one.Done, beside.Done), ratioOf(one.Done, two.Done)
	table("on the page", "time", "speed-up")
	row("one worker", one.Done, "")
	row("two jobs at once, one worker each", beside.Done, fmt.Sprintf("%.2f", best))
	row("two workers", two.Done, fmt.Sprintf("%.2f, or %.0f%% of that", got, 100*got/best))
	for _, cores := range []int{8, 16} {
		expected := project(one, cores)
		row(fmt.Sprint("expected on ", cores, " cores"), expected, fmt.Sprintf("%.1f", ratioOf(one.Done, expected)))
	}
	fmt.Printf("\nSerial steps and messages are %.0f%% of one worker's time.\n", 100*ratioOf(serialTime(one), one.Done))
}

// together drops the pair on two tabs at once, and returns their mean time.
func (b *bench) together(tabs ...*browser.Tab) (mean browser.Timing) {
	var group sync.WaitGroup
	timings := make([]browser.Timing, len(tabs))
	for _, tab := range tabs {
		tab.Idle()
	}
	for i, tab := range tabs {
		group.Go(func() { timings[i] = drop(tab, b.photo, b.painting) })
	}
	group.Wait()
	for _, t := range timings {
		mean.Done += t.Done / time.Duration(len(tabs))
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

// project applies Amdahl's law to each pass of a one-worker job, in whole waves of tasks.
func project(t browser.Timing, cores int) time.Duration {
	expected := serialTime(t)
	for _, p := range t.Passes {
		if p.Tasks > 1 {
			expected += p.Busy / time.Duration(p.Tasks) * time.Duration((p.Tasks+cores-1)/cores)
		}
	}
	return expected
}
