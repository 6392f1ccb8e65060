// Package cliplimit holds the limits on a clip, for the engine, the command line and the page.
package cliplimit

const (
	// FramePixels is the size of frame past which a clip is refused: a little over 4096×2304.
	FramePixels = 10_000_000
	// A frame of more than CanvasPixels is painted at ReducedPixels.
	CanvasPixels, ReducedPixels = 2_100_000, 1920 * 1080
	// Minutes is the longest clip that one run paints, or that the page opens.
	Minutes = 60
)
