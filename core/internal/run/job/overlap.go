package job

import "cmp"

// Overlap runs two independent chains of passes at once, and returns when both have ended, with the
// first one's error if both have one. Only the first may report, show or deliver.
func Overlap(first, second func() error) error {
	type end struct {
		err   error
		fault any
	}
	ended := make(chan end, 1)
	go func() {
		var e end
		defer func() { e.fault = recover(); ended <- e }()
		e.err = second()
	}()
	err := first()
	e := <-ended
	if e.fault != nil {
		panic(e.fault) // Whoever guards the job's goroutine guards this one too.
	}
	return cmp.Or(err, e.err)
}
