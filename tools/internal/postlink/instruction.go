package postlink

// The opcodes that are read or written by name.
const (
	opUnreachable  = 0x00
	opNothing      = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opEnd          = 0x0b
	opBranch       = 0x0c
	opBranchIf     = 0x0d
	opBranchTable  = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opFirstLoad    = 0x28
	opLastStore    = 0x3e
	opConst        = 0x41
	opConst64      = 0x42
	opConstFloat32 = 0x43
	opConstFloat64 = 0x44
	opSubtract     = 0x6b
	opLastNumeric  = 0xc4
	opPrefix       = 0xfc
	opMemoryCopy   = 10 // after the prefix
	opMemoryFill   = 11

	typeVoid  = 0x40
	typeInt32 = 0x7f
)

// skip returns the code after an instruction. It fails for tables of branches and for vectors, which
// only functions written in assembly have in their blocks.
func skip(code []byte) (rest []byte, ok bool) {
	op, rest, operands := code[0], code[1:], 0
	switch {
	case op == opBranchTable, op > opLastNumeric && op != opPrefix:
		return nil, false
	case op == opConstFloat32:
		return rest[4:], true
	case op == opConstFloat64:
		return rest[8:], true
	case op == opPrefix && rest[0] == opMemoryCopy:
		operands = 3
	case op == opPrefix && rest[0] == opMemoryFill, op == opCallIndirect, op >= opFirstLoad && op <= opLastStore:
		operands = 2
	case op == opPrefix, op >= opBlock && op <= opIf, op == opBranch, op == opBranchIf, op == opCall,
		op >= opLocalGet && op <= opGlobalSet, op > opLastStore && op <= opConst64:
		operands = 1
	}
	for range operands {
		_, rest = number(rest)
	}
	return rest, true
}

// appendConst appends an i32.const that is not negative.
func appendConst(out []byte, n int) []byte {
	for out = append(out, opConst); n >= 0x40; n >>= 7 {
		out = append(out, byte(n)|0x80)
	}
	return append(out, byte(n))
}

// appendTable appends a br_table, whose last label is the default.
func appendTable(out []byte, labels []int) []byte {
	out = appendNumber(append(out, opBranchTable), len(labels)-1)
	for _, label := range labels {
		out = appendNumber(out, label)
	}
	return out
}
