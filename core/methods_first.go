//go:build paintonly

package core

import (
	"impasto/core/internal/run/job"
	"impasto/core/method/paint"
)

// The page's first download is built with the default method alone.
var methods = withFormerDefaults([]job.Method{paint.Method})
