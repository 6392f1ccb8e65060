package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"
)

func table(columns ...any) {
	fmt.Println()
	row(columns...)
	fmt.Println(strings.Repeat("| --- ", len(columns)) + "|")
}

func row(cells ...any) {
	for _, cell := range cells {
		if d, ok := cell.(time.Duration); ok {
			cell = fmt.Sprint(d.Round(time.Millisecond).Milliseconds(), " ms")
		}
		fmt.Printf("| %v ", cell)
	}
	fmt.Println("|")
}

// against prints a time beside G'MIC's.
func (b *bench) against(what string, took time.Duration) {
	ratio := "no G'MIC in this run"
	if b.peer > 0 {
		ratio = fmt.Sprintf("%.0f×", ratioOf(b.peer, took))
	}
	row(what, took, ratio)
}

func ratioOf(a, b time.Duration) float64 { return float64(a) / float64(b) }

func megabytes(bytes int64) string { return fmt.Sprint(bytes/1_000_000, " MB") }

// median measures several times, and returns the measurement whose time is in the middle.
func median[T any](measure func() T, took func(T) time.Duration) T {
	all := make([]T, runs)
	for i := range all {
		all[i] = measure()
	}
	return middle(all, took)
}

func middle[T any](all []T, took func(T) time.Duration) T {
	slices.SortFunc(all, func(a, b T) int { return cmp.Compare(took(a), took(b)) })
	return all[len(all)/2]
}

func medianTime(measure func() time.Duration) time.Duration {
	return median(measure, func(d time.Duration) time.Duration { return d })
}
