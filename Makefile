# WebAssembly SIMD needs Go 1.27; any recent Go fetches this toolchain itself.
export GOTOOLCHAIN := go1.27.3
export GOFLAGS := -trimpath -buildvcs=false

.PHONY: build
build:
	go build -tags nodynamic -o bin/impasto ./tools/impasto
