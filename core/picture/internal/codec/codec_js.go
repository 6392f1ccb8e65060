package codec

import (
	"errors"
	"syscall/js"
)

// An instance is a Codec of site/workers/codec.ts.
type instance struct{ js.Value }

func start(name string) (engine, error) {
	load := js.Global().Get("loadCodec")
	if load.IsUndefined() {
		return nil, errors.New("this program has no " + name)
	}
	outcome := make(chan js.Value)
	settle := js.FuncOf(func(_ js.Value, args []js.Value) any {
		outcome <- args[0]
		return nil
	})
	defer settle.Release()
	load.Invoke(name).Call("then", settle, settle)
	codec := <-outcome
	if codec.InstanceOf(js.Global().Get("Error")) {
		return nil, errors.New(codec.Get("message").String())
	}
	return instance{codec}, nil
}

func (i instance) call(function string, args []uint32) (uint32, bool) {
	values := []any{function}
	for _, arg := range args {
		values = append(values, arg)
	}
	result := i.Call("call", values...)
	return uint32(result.Int()), true // A trap gives zero.
}

func (i instance) write(address uint32, content []byte) {
	js.CopyBytesToJS(i.Call("bytes", address, len(content)), content)
}

func (i instance) read(address uint32, into []byte) {
	js.CopyBytesToGo(into, i.Call("bytes", address, len(into)))
}

func (instance) close() {} // The worker ends after one file.
