package postlink

import (
	"bytes"
	"errors"
	"slices"
)

// segmentStart opens an active segment of memory 0, whose address follows.
var segmentStart = []byte{0x00, opConst}

// joinSegments rewrites a data section as one segment. Go's linker starts a new segment after
// every run of zeros, and those tens of thousands of addresses compress far worse than the zeros.
func joinSegments(section []byte) ([]byte, error) {
	var memory []byte
	for _, rest := number(section); len(rest) > 0; {
		if !bytes.HasPrefix(rest, segmentStart) {
			return nil, errors.New("the module has a kind of data segment that joinSegments doesn't know")
		}
		address, after := number(rest[len(segmentStart):])
		var content []byte
		content, rest = sized(after[1:])
		memory = append(memory, make([]byte, max(0, address+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	const segments, address = 1, 0
	return appendSized(slices.Concat([]byte{segments}, segmentStart, []byte{address, opEnd}), memory), nil
}
