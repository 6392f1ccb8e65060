//go:build !js

package codec

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"sync"
	_ "unsafe" // for go:linkname

	_ "github.com/gen2brain/avif" // holds packedAVIF
	_ "github.com/gen2brain/heic" // holds packedHEIF
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
)

// The modules export only their Decode functions, which misjudge the length of short rows, return memory
// that they have freed, and take a missing frame for an empty one. So their programs are reached by name.

//go:linkname packedHEIF github.com/gen2brain/heic.heifWasm
var packedHEIF []byte

//go:linkname packedAVIF github.com/gen2brain/avif.decodeWasm
var packedAVIF []byte

var machine = sync.OnceValue(func() wazero.Runtime {
	r := wazero.NewRuntime(context.Background())
	wasi_snapshot_preview1.MustInstantiate(context.Background(), r)
	return r
})

// programs are compiled when the first such file comes.
var programs = map[string]func() (wazero.CompiledModule, error){HEIF: compiler(&packedHEIF), AVIF: compiler(&packedAVIF)}

func compiler(packed *[]byte) func() (wazero.CompiledModule, error) {
	return sync.OnceValues(func() (wazero.CompiledModule, error) {
		unpacked, err := gzip.NewReader(bytes.NewReader(*packed))
		if err != nil {
			return nil, err
		}
		program, err := io.ReadAll(unpacked)
		if err != nil {
			return nil, err
		}
		return machine().CompileModule(context.Background(), program)
	})
}

type instance struct{ api.Module }

func start(name string) (engine, error) {
	program, err := programs[name]()
	if err != nil {
		return nil, err
	}
	module, err := machine().InstantiateModule(context.Background(), program, wazero.NewModuleConfig().WithName(""))
	return instance{module}, err
}

func (i instance) call(function string, args []uint32) (uint32, bool) {
	words := make([]uint64, len(args))
	for n, arg := range args {
		words[n] = uint64(arg)
	}
	results, err := i.ExportedFunction(function).Call(context.Background(), words...)
	if err != nil {
		return 0, false
	}
	return uint32(results[0]), true
}

func (i instance) write(address uint32, content []byte) { i.Memory().Write(address, content) }

func (i instance) read(address uint32, into []byte) {
	view, _ := i.Memory().Read(address, uint32(len(into)))
	copy(into, view)
}

func (i instance) close() { _ = i.Close(context.Background()) }
