// Package method lists the ways to paint. Each lives in a package of its own below this one.
package method

import (
	"impasto/core/internal/job"
	"impasto/core/method/energy"
	"impasto/core/method/insert"
	"impasto/core/method/mingle"
	"impasto/core/method/paint"
	"impasto/core/method/patchwork"
	"impasto/core/method/strokes"
)

// All returns every method, the default first.
func All() []job.Method {
	return []job.Method{
		paint.Method,
		energy.Method,
		mingle.Method,
		insert.Method,
		patchwork.Method,
		strokes.Method,
	}
}
