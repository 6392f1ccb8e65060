package postlink

import (
	"bytes"
	"slices"
)

// Go's compiler makes a function one loop around one table of branches. A jump sets local 0 to a program
// counter and goes back to that table, as does a goroutine that resumes:
//
//	block                  ;; left when a callee unwinds the stack
//	  loop
//	    block block block
//	      local.get 0  br_table
//	    end  BLOCK 0  end  BLOCK 1  end  BLOCK 2
//	  end
//	  unreachable
//	end
//	i32.const 1
var (
	// prologue copies the stack pointer to local 1.
	prologue = []byte{opGlobalGet, 0, opLocalSet, 1}
	// callStart makes room for a return address.
	callStart = []byte{opLocalGet, 1, opConst, 8, opSubtract}
)

// A function is the control flow graph of one such function.
type function struct {
	// declarations has the types of the locals, in groups. Locals counts them, and the one parameter.
	declarations   []byte
	groups, locals int
	// table gives the block of each program counter. The last serves all higher ones too.
	table  []int
	blocks []block
}

// A block is a basic block, but for the conditional branches within it.
type block struct {
	// Its code is each branch's in turn. The last is unconditional, or else goes nowhere.
	branches []branch
	// entry says that the function may start or resume here.
	entry bool
}

// A branch is some code, and the branch instruction that follows it.
type branch struct {
	code []byte
	op   byte
	// target is a block's index, or one of the constants below.
	target int
	// nesting is how many of the block's own structures lie around it.
	nesting int
}

const (
	nowhere = -1 - iota
	unwind
	trap
)

// parse reads a function's body. It fails for one of any other shape.
func parse(body []byte) (f function, ok bool) {
	f.groups, body = number(body)
	code := body
	f.locals = 1
	for range f.groups {
		count, rest := number(code)
		f.locals, code = f.locals+count, rest[1:]
	}
	f.declarations = body[:len(body)-len(code)]
	code, ok = bytes.CutPrefix(code, prologue)
	loops := 0
	for ; ok && (code[0] == opBlock || code[0] == opLoop); code = code[2:] {
		loops += int(code[0] - opBlock)
	}
	code, found := bytes.CutPrefix(code, []byte{opLocalGet, 0, opBranchTable})
	if !ok || !found {
		return f, false
	}
	size, code := number(code)
	f.table = make([]int, size+1)
	for i := range f.table {
		f.table[i], code = number(code)
	}
	f.blocks = make([]block, f.table[size]+1)
	f.blocks[0].entry = true
	for i, code := 0, code[1:]; i < len(f.blocks) && ok; i++ {
		code, ok = f.parseBlock(i, code, loops)
	}
	// The last block's program counters have no bound, so no loop could dispatch to it.
	return f, ok && len(f.successors(len(f.blocks)-1)) == 0
}

// parseBlock reads the i-th block, and returns the code after its end.
func (f *function) parseBlock(i int, code []byte, loops int) (rest []byte, ok bool) {
	b, later := &f.blocks[i], len(f.blocks)-1-i
	// A recovered panic resumes at a block that does nothing before it calls deferreturn.
	b.entry = b.entry || bytes.HasPrefix(bytes.TrimLeft(code, string(rune(opNothing))), callStart)
	var (
		pending []byte
		// starts has the offset in pending of each instruction since the last branch.
		starts      []int
		nesting     int
		ends, calls bool
	)
	for ; code[0] != opEnd || nesting > 0; code = rest {
		if rest, ok = skip(code); !ok {
			return nil, false
		}
		op, label := code[0], -1
		if op == opBranch || op == opBranchIf {
			label, _ = number(code[1:])
		}
		ends = ends || nesting == 0 && (op == opBranch || op == opReturn || op == opUnreachable)
		calls = false
		switch outward := label - nesting - later; {
		case label < nesting:
			starts, pending = append(starts, len(pending)), append(pending, code[:len(code)-len(rest)]...)
			nesting += nestingChange(op)
			continue
		case outward == loops && nesting > 0: // Only morestack and sigpanic are called here, and neither returns.
			b.branches = append(b.branches, branch{pending, opBranch, unwind, nesting})
		case outward == loops:
			b.branches, calls = append(b.branches, branch{pending, op, unwind, 0}), true
		case outward == 0 && op == opBranch && len(starts) >= 2 && bytes.HasSuffix(pending, []byte{opLocalSet, 0}):
			n := len(starts) - 2
			counter, _ := number(pending[starts[n]+1:])
			jump := branch{pending[:starts[n]], opBranch, f.table[min(counter, len(f.table)-1)], nesting}
			if n > 0 && pending[starts[n-1]] == opIf && rest[0] == opEnd {
				nesting, rest = nesting-1, rest[1:]
				jump = branch{pending[:starts[n-1]], opBranchIf, jump.target, nesting}
			}
			b.branches = append(b.branches, jump)
		default:
			return nil, false
		}
		pending, starts = nil, nil
	}
	switch {
	case ends && len(pending) > 0:
		b.branches = append(b.branches, branch{code: pending, target: nowhere})
	case !ends && later == 0:
		b.branches = append(b.branches, branch{pending, opBranch, trap, 0})
	case !ends:
		b.branches, f.blocks[i+1].entry = append(b.branches, branch{pending, opBranch, i + 1, 0}), calls
	}
	return code[1:], true
}

func nestingChange(op byte) int {
	switch op {
	case opBlock, opLoop, opIf:
		return 1
	case opEnd:
		return -1
	}
	return 0
}

func (f *function) successors(i int) (all []int) {
	for _, b := range f.blocks[i].branches {
		if b.target >= 0 {
			all = append(all, b.target)
		}
	}
	return all
}

// counter returns the first program counter of a block.
func (f *function) counter(block int) int {
	first, _ := slices.BinarySearch(f.table, block)
	return first
}
