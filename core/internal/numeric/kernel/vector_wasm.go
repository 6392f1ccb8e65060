//go:build go1.27

package kernel

const (
	vectors    = true
	vectorName = "wasm-simd"
)
