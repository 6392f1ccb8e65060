//go:build !(wasm && go1.27) && !amd64 && !arm64

package kernel

func match3(*matchArgs)   {}
func matchAny(*matchArgs) {}
