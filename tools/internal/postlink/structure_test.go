package postlink

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tetratelabs/wazero"
)

const opEqualsZero, opAdd, opMultiply, opAnd, opShiftRight = 0x45, 0x6a, 0x6c, 0x71, 0x76

// The globals after the stack pointer: a hash of the blocks that have run, how many more may, and where to resume.
const hash, fuel, resume = 1, 2, 3

// randomFunction has the shape that Go gives one, and jumps anywhere, into loops too. Block i has the program counters 2i and 2i+1.
func randomFunction(rng *rand.Rand) []byte {
	n := 2 + rng.IntN(14)
	code := slices.Concat([]byte{1, 1, typeInt32}, prologue, []byte{opBlock, typeVoid, opLoop, typeVoid}, bytes.Repeat([]byte{opBlock, typeVoid}, n+1))
	table := make([]int, 2*n+1)
	for counter := range table {
		table[counter] = counter / 2
	}
	code = append(appendTable(append(code, opLocalGet, 0), table), opEnd)
	for i := range n {
		loop := byte(n - i)
		jump := func(nesting byte) []byte {
			return []byte{opConst, byte(rng.IntN(2 * n)), opLocalSet, 0, opBranch, loop + nesting}
		}
		coin := []byte{opGlobalGet, hash, opConst, byte(8 + rng.IntN(8)), opShiftRight, opConst, 1, opAnd}
		code = append(appendConst(append(code, opGlobalGet, hash), 1103515245), opMultiply, opConst, byte(i+1), opAdd, opGlobalSet, hash)
		code = append(code, opGlobalGet, fuel, opConst, 1, opSubtract, opGlobalSet, fuel, opGlobalGet, fuel, opEqualsZero, opIf, typeVoid, opConst, 0, opReturn, opEnd)
		switch rng.IntN(5) {
		case 0, 1:
			code = slices.Concat(code, coin, []byte{opIf, typeVoid}, jump(1), []byte{opEnd})
		case 2:
			code = slices.Concat(code, coin, []byte{opIf, typeVoid, opGlobalGet, hash, opConst, 7, opAdd, opGlobalSet, hash}, jump(1), []byte{opEnd}, jump(0))
		case 3: // A call, which spoils local 0 and may unwind.
			code = slices.Concat(code, []byte{opConst, byte(rng.IntN(2 * n)), opLocalSet, 0, opConst, byte(2*i + 2), opGlobalSet, resume}, coin, []byte{opBranchIf, loop + 1})
		}
		code = append(code, opEnd)
	}
	return append(code, opConst, 0, opReturn, opEnd, opUnreachable, opEnd, opConst, 1, opEnd)
}

func moduleOf(function []byte) []byte {
	module := []byte("\x00asm\x01\x00\x00\x00")
	section := func(kind byte, content ...byte) { module = appendSized(append(module, kind), content) }
	global := func(value byte) []byte { return []byte{typeInt32, 1, opConst, value, opEnd} }
	section(1, 1, 0x60, 1, typeInt32, 1, typeInt32)
	section(3, 1, 0)
	section(6, slices.Concat([]byte{4}, global(0), global(1), global(60), global(0))...)
	section(7, 3, 1, 'f', 0, 0, 1, 'h', 3, hash, 1, 'r', 3, resume)
	section(codeSection, appendSized([]byte{1}, function)...)
	return module
}

func TestStructuredFunctionsRunAndResumeAsBefore(t *testing.T) {
	runtime := wazero.NewRuntimeWithConfig(t.Context(), wazero.NewRuntimeConfigInterpreter())
	defer runtime.Close(t.Context())
	// trace returns the hash at each time that the function unwinds, and at its end.
	trace := func(binary []byte) (hashes []uint64) {
		module, err := runtime.Instantiate(t.Context(), binary)
		if err != nil {
			t.Fatal(err)
		}
		for unwound := []uint64{1}; unwound[0] == 1; hashes = append(hashes, module.ExportedGlobal("h").Get()) {
			if unwound, err = module.ExportedFunction("f").Call(t.Context(), module.ExportedGlobal("r").Get()); err != nil {
				t.Fatal(err)
			}
		}
		return hashes
	}
	for seed := range uint64(2000) {
		before := moduleOf(randomFunction(rand.New(rand.NewPCG(seed, 0))))
		after, err := Optimise(before)
		if err != nil || bytes.Equal(before, after) {
			t.Fatalf("function %d was not rewritten (%v)", seed, err)
		}
		if got, want := trace(after), trace(before); !slices.Equal(got, want) {
			t.Fatalf("function %d ran as %v, and before as %v", seed, got, want)
		}
	}
}

func TestALoopBecomesOneOfWebAssembly(t *testing.T) {
	f, ok := parse(slices.Concat([]byte{1, 1, typeInt32}, prologue, []byte{
		opLoop, typeVoid, opBlock, typeVoid, opBlock, typeVoid, opBlock, typeVoid, opLocalGet, 0, opBranchTable, 2, 0, 1, 2, opEnd,
		opNothing, opEnd,
		opLocalGet, 1, opIf, typeVoid, opConst, 1, opLocalSet, 0, opBranch, 2, opEnd, opEnd,
		opConst, 0, opReturn, opEnd, opUnreachable, opEnd,
	}))
	if want := []byte{opNothing, opLoop, typeVoid, opLocalGet, 1, opBranchIf, 0, opEnd, opConst, 0, opReturn}; !ok || !bytes.Contains(newWriter(&f).body(), want) {
		t.Errorf("the function was not parsed, or lacks % x", want)
	}
}
