package protocol

import (
	"fmt"
	"testing"

	"impasto/internal/cliplimit"
	"impasto/wasm/internal/typescript"
)

func TestTypeScriptIsCurrentForClipLimits(t *testing.T) {
	m := typescript.NewModule("wasm/internal/protocol")
	m.Declare(fmt.Sprintf("const limits = { framePixels: %d, canvasPixels: %d, reducedPixels: %d, minutes: %d };",
		cliplimit.FramePixels, cliplimit.CanvasPixels, cliplimit.ReducedPixels, cliplimit.Minutes))
	m.Check(t, "site/clip/codec/limits.gen.ts")
}
