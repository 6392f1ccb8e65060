//go:build (wasm && go1.27) || amd64 || arm64

package kernel

//go:noescape
func quadrangle(args *quadrangleArgs)

//go:noescape
func ribbon(args *ribbonArgs)

//go:noescape
func resolve(args *resolveArgs)

//go:noescape
func fillCapsule(args *capsuleArgs)

//go:noescape
func chamfer(args *chamferArgs)

//go:noescape
func sobel(args *sobelArgs)

//go:noescape
func ridges(args *ridgesArgs)

//go:noescape
func fits(args *fitArgs)

//go:noescape
func fitsAligned(args *fitArgs)

//go:noescape
func lab(args *labArgs)

//go:noescape
func nearest(args *nearestArgs)

//go:noescape
func nearestTwo(args *nearestTwoArgs)

//go:noescape
func scharr(args *scharrArgs)
