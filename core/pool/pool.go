// Package pool chooses where a studio's tasks run: on goroutines, or in other copies of the program
// that exchange only bytes with it, such as web workers. Results never depend on the choice.
package pool

import "impasto/core/internal/run/scheduler"

// A Pool is a set of workers. Its one field, Profile, is a func([Pass]) that, if set, is told of
// each finished pass, one at a time, though passes may overlap. A copy of a pool shares its workers.
type Pool = scheduler.Pool

// A Pass records where the time of one set of independent tasks went. Op names what they did, and
// Tasks counts them. Wall is the time from start to end, Busy the sum of the tasks' own times, and
// Bytes the size of the messages to and from remote workers.
type Pass = scheduler.Pass

// A Worker carries requests, in order, to an [Executor] in another copy of this program:
//
//	Send(request []byte, reply func(response []byte, err error))
//
// Send returns at once, having copied the request, and later calls reply once. An error means that
// the executor was lost; the task is then sent again, so put a new executor in its place.
type Worker = scheduler.Worker

// An Executor is the far end of a [Worker]. The zero value is ready for use:
//
//	Execute(request []byte) (response []byte)
//
// runs one request. The response is valid until the next call.
type Executor = scheduler.Executor

// Goroutines returns a pool that runs n tasks at once in this process.
func Goroutines(n int) *Pool { return scheduler.Goroutines(n) }

// Remote returns a pool over the workers. With none, tasks run in this process.
func Remote(workers ...Worker) *Pool { return scheduler.Remote(workers...) }
