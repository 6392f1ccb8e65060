// Package postlink rewrites the WebAssembly modules of Go's linker, so that they run faster and compress better.
package postlink

import (
	"encoding/binary"
	"slices"
)

const (
	preambleBytes = 8
	codeSection   = 10
	dataSection   = 11
)

// Optimise returns a module that does the same, with structured control flow and one data segment.
func Optimise(module []byte) ([]byte, error) {
	out := slices.Clone(module[:preambleBytes])
	for rest := module[preambleBytes:]; len(rest) > 0; {
		var (
			section []byte
			err     error
		)
		kind := rest[0]
		switch section, rest = sized(rest[1:]); kind {
		case codeSection:
			section = structureAll(section)
		case dataSection:
			section, err = joinSegments(section)
		}
		if err != nil {
			return nil, err
		}
		out = appendSized(append(out, kind), section)
	}
	return out, nil
}

// number reads an unsigned number in LEB128. Of a signed one it gives the length, and the value if that is positive.
func number(encoded []byte) (n int, rest []byte) {
	length := 1 + slices.IndexFunc(encoded, func(b byte) bool { return b < 0x80 })
	value, _ := binary.Uvarint(encoded)
	return int(value), encoded[length:]
}

func appendNumber(out []byte, n int) []byte { return binary.AppendUvarint(out, uint64(n)) }

// sized reads bytes that follow their length.
func sized(encoded []byte) (content, rest []byte) {
	length, rest := number(encoded)
	return rest[:length], rest[length:]
}

func appendSized(out, content []byte) []byte {
	return append(appendNumber(out, len(content)), content...)
}
