//go:build (wasm && go1.27) || amd64 || arm64

package kernel

//go:noescape
func match3(args *matchArgs)

//go:noescape
func matchAny(args *matchArgs)
