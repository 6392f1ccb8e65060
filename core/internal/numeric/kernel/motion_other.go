//go:build !(wasm && go1.27) && !amd64 && !arm64

package kernel

func residuals(*residualArgs) {}
func gradients(*gradientArgs) {}
func warp(*warpArgs)          {}
func luma(*lumaArgs)          {}
func relight(*lumaArgs)       {}
