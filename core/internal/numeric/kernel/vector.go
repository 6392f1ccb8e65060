//go:build (wasm && go1.27) || amd64 || arm64

package kernel

//go:noescape
func distances4(args *distanceArgs)

//go:noescape
func distances8(args *distanceArgs)

//go:noescape
func distancesAny(args *distanceArgs)

//go:noescape
func highest(args *highestArgs)

//go:noescape
func filter(args *filterArgs)

//go:noescape
func smooth(args *filterArgs)

//go:noescape
func halve(args *halveArgs)

//go:noescape
func setAlpha(args *alphaArgs)

//go:noescape
func gather(args *gatherArgs)

//go:noescape
func mix(args *mixArgs)

//go:noescape
func vote(args *voteArgs)

//go:noescape
func count(args *filterArgs)

//go:noescape
func trace(args *traceArgs)
