//go:build !(wasm && go1.27) && !amd64 && !arm64

package kernel

func quadrangle(*quadrangleArgs) {}
func ribbon(*ribbonArgs)         {}
func resolve(*resolveArgs)       {}
func fillCapsule(*capsuleArgs)   {}
func chamfer(*chamferArgs)       {}
func sobel(*sobelArgs)           {}
func ridges(*ridgesArgs)         {}
func fits(*fitArgs)              {}
func fitsAligned(*fitArgs)       {}
func lab(*labArgs)               {}
func nearest(*nearestArgs)       {}
func nearestTwo(*nearestTwoArgs) {}
func scharr(*scharrArgs)         {}
