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
WASM_TEST := $(WASM) go test $(TAGS) -vet=off -exec "'$(CURDIR)/bin/wasmexec'"
ARM64 := GOOS=linux GOARCH=arm64 go test $(TAGS) -vet=off -exec qemu-aarch64
VERSION ?= $(shell git describe --tags --always 2>/dev/null || echo development)
# Where install puts the program: PREFIX/bin, or else Go's own folder for programs.
BINDIR ?= $(if $(PREFIX),$(PREFIX)/bin,$(or $(shell go env GOBIN),$(shell go env GOPATH)/bin))

.PHONY: run build program install release pictures settings generate test test-programs test-go test-wasm test-arm64 test-browser fuzz lint format bench score clean

# Builds the page and serves it on 127.0.0.1.
run: program
	bin/impasto serve

# Builds bin/impasto and the whole site in dist/.
build: program
	rm -rf dist
	bin/impasto site dist

# Clips on the page need a package from npm. Without it the rest is built all the same.
program: $(APP)/gallery/credits.txt
	@if command -v npm >/dev/null; then $(MAKE) -s $(NODE_TOOLS) || true; fi
	go run ./tools/compile $(APP)
	go build $(TAGS) -ldflags "-X main.version=$(VERSION)" -o bin/impasto ./tools/impasto

$(APP)/gallery/credits.txt: $(wildcard tools/samples/*.go internal/abstract/*.go) core/methods.go
	rm -rf $(@D)
	go run ./tools/samples $(@D)

install: program
	mkdir -p "$(BINDIR)"
	install -m 755 bin/impasto "$(BINDIR)/impasto"

# Writes an archive for each system, and one of the site, to release/.
release: build
	rm -rf release
	go run ./tools/release $(VERSION) release

# Redraws every picture in the docs: each method's demo, a sheet of variations and a clip.
pictures: program
	mkdir -p docs/pictures
	for demo in $(APP)/gallery/*.impasto; do \
		bin/impasto render $$demo --size 480 -o docs/pictures/demo-$$(basename $$demo .impasto).jpg || exit 1; \
	done
	for look in painted faithful; do \
		bin/impasto render $(APP)/gallery/paint.impasto --look $$look --size 480 -o docs/pictures/demo-paint-$$look.jpg || exit 1; \
	done
	bin/impasto paint $(APP)/gallery/photos/balloons.jpg $(APP)/gallery/paintings/watercolour.jpg --size 480 -o docs/pictures/paint-wash.jpg
	bin/impasto paint $(APP)/gallery/photos/balloons.jpg $(APP)/gallery/paintings/ink.jpg --medium drawing --size 480 -o docs/pictures/paint-drawing.jpg
	bin/impasto render $(APP)/gallery/patchwork.impasto --size 360 --variations 9 --format jpeg -o bin/sweep
	mv bin/sweep/sheet.jpg docs/pictures/sweep-patchwork.jpg
	bin/impasto paint $(APP)/gallery/photos/balloons.jpg $(APP)/gallery/paintings/autumn.jpg --size 720 -o docs/pictures/balloons.jpg
	tools/setup ffmpeg
	ffmpeg -v error -y -i $(APP)/gallery/photos/balloons.jpg -pix_fmt yuv420p \
		-vf "scale=3840:-1,crop=iw:iw*9/16:0:0,zoompan=z=1.25-0.2*cos(2*PI*on/36):x=(iw-iw/zoom)*(0.5+0.4*sin(2*PI*on/36)):y=0:d=36:s=960x540:fps=12" bin/flight.mp4
	bin/impasto paint bin/flight.mp4 $(APP)/gallery/paintings/autumn.jpg --size 432 -o docs/pictures/clip.webp

# Rewrites docs/settings.md from the methods' declarations.
settings:
	go test $(TAGS) ./tools/impasto -run TestSettingsPageIsCurrent -update

# Rewrites the page's *.gen.ts from the Go types of its protocols.
generate:
	go test $(TAGS) ./wasm/internal/protocol ./wasm/stage/internal/editor -run TestTypeScriptIsCurrent -update

# Downloads overlap with compiling, and tests that use one core with each other. The browsers get the machine to themselves.
test:
	tools/setup node npm
	$(MAKE) -j3 test-programs build $(LINTER)
	$(MAKE) -j2 test-go test-wasm test-arm64 lint
	$(MAKE) test-browser

test-programs:
	tools/setup chromium firefox ffmpeg
	tools/setup nginx webkit || echo "The test in WebKit will be skipped."
ifneq ($(shell go env GOHOSTARCH),arm64)
	tools/setup qemu
endif

# The linter includes vet.
test-go:
	tools/setup ffmpeg
	go test $(TAGS) -vet=off $$(go list ./... | grep -v /e2e)

# Holds the WebAssembly SIMD kernels equal to their portable twins, and stored work to its pixels.
test-wasm:
	tools/setup node
	go build -o bin/wasmexec ./tools/wasmexec
	$(WASM_TEST) ./core/internal/numeric/kernel
	$(WASM_TEST) ./core -run Pinned
	GOMODCACHE="$$(go env GOMODCACHE)" $(WASM_TEST) ./core/face -run Platform

# The same for the NEON kernels, under an emulator, which is too slow for all stored work. On arm64 itself, test-go has done it.
test-arm64:
ifneq ($(shell go env GOHOSTARCH),arm64)
	tools/setup qemu
	$(ARM64) ./core/internal/numeric/kernel
	$(ARM64) ./core ./core/face -run 'PinnedRecipes/^(paint|brushed)$$/(defaults|direction|face)|Platform'
endif

test-browser: test-programs $(NODE_TOOLS) build
	go test $(TAGS) -vet=off -count=1 -timeout=25m ./tools/e2e

# Gives each fuzz test to Go's fuzzer for a while. make test runs them only on fixed mutations.
FUZZTIME ?= 30s
fuzz:
	for package in ./core/picture ./core/picture/decode ./core/recipe/stored; do \
		for name in $$(go test $(TAGS) -list '^Fuzz' $$package | grep '^Fuzz'); do \
			go test $(TAGS) -run '^$$' -fuzz "^$$name\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 1s $$package || exit 1; \
		done; \
	done

lint: $(LINTER) $(NODE_TOOLS)
	$(LINTER) run ./...
	$(WASM) $(LINTER) run ./wasm/... ./core/...
	node_modules/.bin/biome ci --error-on-warnings
	node_modules/.bin/tsc

format: $(NODE_TOOLS)
	go fmt ./...
	node_modules/.bin/biome check --write

bench: build
	tools/setup chromium gmic node ffmpeg
	go run $(TAGS) ./tools/bench

# Paints and scores the pairs in IMPASTO_PICTURES, as in: make score METHOD=strokes FLAGS="--brush 1.5 --out /tmp/results"
score:
	go run $(TAGS) ./tools/score pairs $(METHOD) $(FLAGS)

clean:
	rm -rf bin dist release $(APP)/*

$(LINTER):
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)

$(NODE_TOOLS): package-lock.json
	tools/setup node npm
	npm ci --no-audit --no-fund
