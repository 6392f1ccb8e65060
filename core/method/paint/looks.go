//go:build !paintonly

package paint

import (
	"impasto/core/method/paint/brushed"
	"impasto/core/method/paint/faithful"
	"impasto/core/method/paint/internal/look"
	"impasto/core/method/paint/painted"
)

var looks = map[string]look.Look{"brushed": brushed.Compose, "painted": painted.Compose, "faithful": faithful.Compose}
