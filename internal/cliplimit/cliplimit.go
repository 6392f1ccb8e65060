// Package cliplimit holds the limits on a clip, for the engine, the command line and the page.
package cliplimit

const (
	// FramePixels is the size of frame past which a clip is refused: a little over 4096×2304.
	FramePixels = 10_000_000
	// CanvasPixels is the size of frame past which a clip is painted smaller.
	CanvasPixels = 2_100_000
	// ReducedPixels is the size that it is then painted at.
	ReducedPixels = 1920 * 1080
	// Minutes is the longest clip that one run paints, or that the page opens.
	Minutes = 60
)
