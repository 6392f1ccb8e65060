package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// The parts of WebAssembly's binary format that joinSegments reads.
const (
	preambleBytes = 8
	dataSection   = 11
	opEnd         = 0x0b
)

// segmentStart opens an active segment of memory 0, whose address follows as an i32.const.
var segmentStart = []byte{0x00, 0x41}

// joinSegments rewrites a module's data as one segment. Go's linker starts a new segment after
// every run of zeros, and those tens of thousands of addresses compress far worse than the zeros.
func joinSegments(module []byte) ([]byte, error) {
	for rest := module[preambleBytes:]; len(rest) > 0; {
		length, content := number(rest[1:])
		if rest[0] == dataSection {
			data, err := joined(content[:length])
			before := module[:len(module)-len(rest)+1]
			return slices.Concat(before, binary.AppendUvarint(nil, uint64(len(data))), data, content[length:]), err
		}
		rest = content[length:]
	}
	return module, nil
}

func joined(section []byte) ([]byte, error) {
	var memory []byte
	for _, rest := number(section); len(rest) > 0; {
		if !bytes.HasPrefix(rest, segmentStart) {
			return nil, errors.New("the module has a kind of data segment that joinSegments doesn't know")
		}
		address, after := number(rest[len(segmentStart):]) // Signed and unsigned agree, as it is positive.
		length, content := number(after[1:])
		memory = append(memory, make([]byte, max(0, address+length-len(memory)))...)
		copy(memory[address:], content[:length])
		rest = content[length:]
	}
	const segments, address = 1, 0
	return slices.Concat([]byte{segments}, segmentStart, binary.AppendUvarint([]byte{address, opEnd}, uint64(len(memory))), memory), nil
}

// number reads a number in LEB128.
func number(encoded []byte) (n int, rest []byte) {
	value, length := binary.Uvarint(encoded)
	return int(value), encoded[length:]
}
