//go:build (wasm && go1.27) || amd64 || arm64

package kernel

//go:noescape
func residuals(args *residualArgs)

//go:noescape
func gradients(args *gradientArgs)

//go:noescape
func warp(args *warpArgs)

//go:noescape
func luma(args *lumaArgs)

//go:noescape
func relight(args *lumaArgs)
