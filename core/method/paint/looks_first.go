//go:build paintonly

package paint

import (
	"impasto/core/method/paint/brushed"
	"impasto/core/method/paint/internal/look"
)

// The page's first download is built with the default look alone.
var looks = map[string]look.Look{"brushed": brushed.Compose}
