//go:build !paintonly

package core

import (
	"impasto/core/internal/run/job"
	"impasto/core/method/analogy"
	"impasto/core/method/energy"
	"impasto/core/method/grow"
	"impasto/core/method/insert"
	"impasto/core/method/mingle"
	"impasto/core/method/paint"
	"impasto/core/method/patchwork"
	"impasto/core/method/strokes"
)

var methods = withFormerDefaults([]job.Method{
	paint.Method,
	energy.Method,
	mingle.Method,
	insert.Method,
	patchwork.Method,
	strokes.Method,
	analogy.Method,
	grow.Method,
})
