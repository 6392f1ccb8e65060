# WebAssembly SIMD needs Go 1.27; any recent Go fetches this toolchain itself.
export GOTOOLCHAIN := go1.27.3
export GOFLAGS := -trimpath -buildvcs=false

# The compiled page, which bin/impasto embeds.
APP := tools/impasto/app
LINTER_VERSION := v2.15.0
LINTER := $(HOME)/.cache/impasto/golangci-lint-$(LINTER_VERSION)/golangci-lint
NODE_TOOLS := node_modules/.package-lock.json
WASM := GOOS=js GOARCH=wasm
# Without this tag the HEIC and AVIF decoders would look for the system's libraries.
TAGS := -tags nodynamic

.PHONY: run build program test test-go test-wasm test-browser lint format bench clean

# Builds the page and serves it on 127.0.0.1.
run: program
	bin/impasto serve

# Builds bin/impasto and the whole site in dist/.
build: program
	rm -rf dist
	bin/impasto site dist

program: $(APP)/gallery/credits.txt
	go run ./tools/compile $(APP)
	touch $(APP)/sw.js
	go build $(TAGS) -o bin/impasto ./tools/impasto

$(APP)/gallery/credits.txt: $(wildcard tools/samples/*.go internal/abstract/*.go)
	rm -rf $(@D)
	go run ./tools/samples $(@D)

test: test-go test-wasm test-browser lint

test-go:
	go test $(TAGS) $$(go list ./... | grep -v /e2e)

# Holds the WebAssembly SIMD kernels equal to their portable twins.
test-wasm:
	tools/setup node
	PATH="$$PATH:$$(go env GOROOT)/lib/wasm" $(WASM) go test ./core/internal/kernel

test-browser: build $(NODE_TOOLS)
	tools/setup chromium firefox
	go test $(TAGS) -count=1 -timeout=15m ./tools/e2e

lint: $(LINTER) $(NODE_TOOLS)
	$(LINTER) run ./...
	$(WASM) $(LINTER) run ./wasm/... ./core/...
	node_modules/.bin/biome ci --error-on-warnings
	node_modules/.bin/tsc

format: $(NODE_TOOLS)
	go fmt ./...
	node_modules/.bin/biome check --write

bench: build
	tools/setup chromium gmic
	go run $(TAGS) ./tools/bench

clean:
	rm -rf bin dist release $(APP)/*

$(LINTER):
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)

$(NODE_TOOLS): package-lock.json
	tools/setup node npm
	npm ci --no-audit --no-fund
