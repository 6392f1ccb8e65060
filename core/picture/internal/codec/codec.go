// Package codec runs libheif and libavif, which come compiled to WebAssembly in the modules
// github.com/gen2brain/heic and github.com/gen2brain/avif. Natively wazero runs them. On the page the
// browser's own engine does, since an engine inside ours would take minutes over a phone's photo.
package codec

import (
	"encoding/binary"
	"errors"
)

// The libraries, by the names of their files on the page.
const (
	HEIF = "heif.wasm"
	AVIF = "avif.wasm"
)

// ErrFailed says that a library refused a file or trapped on it.
var ErrFailed = errors.New("its picture can't be decoded")

// An Unavailable error says why a library could not be started. The file is not to blame.
type Unavailable string

func (u Unavailable) Error() string { return string(u) }

// An engine runs one instance of a library. Addresses are in the instance's memory.
type engine interface {
	call(function string, args []uint32) (result uint32, ok bool)
	write(address uint32, content []byte)
	read(address uint32, into []byte)
	close()
}

// A Library is an instance with a memory of its own. After a fault it does nothing, so that a caller
// checks Err once.
type Library struct {
	engine engine
	Err    error
}

// Start makes an instance of the named library.
func Start(name string) (*Library, error) {
	e, err := start(name)
	if err != nil {
		return nil, Unavailable(err.Error())
	}
	return &Library{engine: e}, nil
}

// Close gives the instance's memory back.
func (l *Library) Close() { l.engine.close() }

// Call calls a function that returns zero when it fails.
func (l *Library) Call(function string, args ...uint32) uint32 {
	if l.Err != nil {
		return 0
	}
	result, ok := l.engine.call(function, args)
	if !ok || result == 0 {
		l.Err = ErrFailed
	}
	return result
}

// Allocate returns the address of new memory.
func (l *Library) Allocate(length int) uint32 {
	const most = 1<<31 - 1
	if length > most {
		l.Err = Unavailable("It is too large for the decoder's memory; save a smaller copy.")
	}
	return l.Call("malloc", uint32(length))
}

// Write copies bytes to an address.
func (l *Library) Write(address uint32, content []byte) {
	if l.Err == nil {
		l.engine.write(address, content)
	}
}

// Read copies bytes from an address.
func (l *Library) Read(address uint32, into []byte) {
	if l.Err == nil {
		l.engine.read(address, into)
	}
}

// Word reads the 32-bit number at an address.
func (l *Library) Word(address uint32) int {
	var word [4]byte
	l.Read(address, word[:])
	return int(binary.LittleEndian.Uint32(word[:]))
}
