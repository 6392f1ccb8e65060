//go:build !(wasm && go1.27) && !amd64 && !arm64

package kernel

const (
	vectors    = false
	vectorName = ""
)

// With vectors false, these are never called.

func distances4(*distanceArgs)   {}
func distances8(*distanceArgs)   {}
func distancesAny(*distanceArgs) {}
func highest(*highestArgs)       {}
func filter(*filterArgs)         {}
func smooth(*filterArgs)         {}
func halve(*halveArgs)           {}
func setAlpha(*alphaArgs)        {}
func gather(*gatherArgs)         {}
func mix(*mixArgs)               {}
func vote(*voteArgs)             {}
func count(*filterArgs)          {}
func trace(*traceArgs)           {}
