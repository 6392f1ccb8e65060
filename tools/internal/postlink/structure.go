package postlink

import "slices"

// structureAll rewrites each function of a code section with WebAssembly's own blocks and loops. As Go emits them,
// all of a function's jumps share one indirect branch, which hides its loops from the browser's compiler and
// from the processor's branch predictor.
func structureAll(section []byte) []byte {
	count, rest := number(section)
	out := appendNumber(nil, count)
	for range count {
		var body []byte
		body, rest = sized(rest)
		if f, ok := parse(body); ok {
			body = newWriter(&f).body()
		}
		out = appendSized(out, body)
	}
	return out
}

// A writer writes a function in weak topological order. A component that is branched to follows the end of a block,
// which opens at the start of the loop around it.
//
// Nothing can branch into a loop, yet a goroutine may resume there. So a new local holds the program counter of such an
// entry until it is reached, and each loop on the way starts by dispatching on that.
type writer struct {
	*function
	order []*component
	// paths has the components around each block, from the outermost to the block's own; next has the block after it.
	paths [][]*component
	next  []int
	// entered are the blocks that are reached by dispatch, and targets the components that are branched to.
	entered []bool
	targets map[*component]bool

	out    []byte
	labels []label
}

// A label is the place before a component, the start of a loop, or one of the function's exits.
type label struct {
	before, loop *component
	exit         int
}

func newWriter(f *function) *writer {
	n := len(f.blocks)
	w := &writer{
		function: f, order: weakTopologicalOrder(f), paths: make([][]*component, n), next: make([]int, n),
		entered: make([]bool, n), targets: map[*component]bool{},
	}
	blocks := w.list(w.order, nil)
	for i, block := range blocks {
		if w.next[block] = trap; i+1 < len(blocks) {
			w.next[block] = blocks[i+1]
		}
	}
	for _, from := range blocks {
		w.entered[from] = w.entered[from] || f.blocks[from].entry
		for _, b := range f.blocks[from].branches {
			if to, enters := w.route(from, b.target); enters {
				w.entered[b.target] = true
			} else if !w.fallsThrough(from, b) {
				w.targets[to.before] = true
			}
		}
	}
	for _, block := range blocks {
		for _, c := range w.paths[block] {
			w.targets[c] = w.targets[c] || w.entered[block]
		}
	}
	return w
}

// list returns the blocks of some components in order, and notes their paths.
func (w *writer) list(components, path []*component) (blocks []int) {
	for _, c := range components {
		own := append(slices.Clip(path), c)
		if c.body == nil {
			w.paths[c.head], blocks = own, append(blocks, c.head)
		}
		blocks = append(blocks, w.list(c.body, own)...)
	}
	return blocks
}

// route returns the label that leads from a block toward a target, and whether that lies within a loop there.
func (w *writer) route(from, target int) (to label, enters bool) {
	if target < 0 {
		return label{exit: target}, false
	}
	for i, c := range w.paths[target] {
		if c != w.paths[from][i] {
			return label{before: c}, c.head != target
		}
		if c.head == target {
			to = label{loop: c}
			break
		}
	}
	return to, false
}

func (w *writer) fallsThrough(from int, b branch) bool {
	return b.target == nowhere || b.op == opBranch && b.nesting == 0 && b.target == w.next[from]
}

func (w *writer) body() []byte {
	w.out = slices.Concat(appendNumber(nil, w.groups+1), w.declarations, []byte{1, typeInt32}, prologue)
	w.out = appendNumber(append(w.out, opLocalGet, 0, opLocalSet), w.locals)
	w.open(opBlock, label{exit: unwind})
	w.open(opBlock, label{exit: trap})
	w.sequence(w.order, 0, label{exit: trap})
	return append(w.out, opEnd, opUnreachable, opEnd, opConst, 1, opEnd)
}

// sequence writes the components at a depth of the paths. Its dispatch sends any other program counter to a label.
func (w *writer) sequence(components []*component, depth int, otherwise label) {
	dispatched := w.dispatched(components, depth)
	w.targets[components[0]] = len(dispatched) > 0
	for _, c := range slices.Backward(components) {
		if w.targets[c] {
			w.open(opBlock, label{before: c})
		}
	}
	if len(dispatched) > 0 {
		w.dispatch(dispatched, depth, otherwise)
	}
	for _, c := range components {
		if w.targets[c] {
			w.close()
		}
		if c.body == nil {
			w.block(c.head)
			continue
		}
		w.open(opLoop, label{loop: c})
		w.sequence(c.body, depth+1, label{before: c.body[0]})
		w.close()
	}
}

// dispatched lists the entered blocks within some components, in rising order. A loop's head needs no dispatch.
func (w *writer) dispatched(components []*component, depth int) (blocks []int) {
	for i, c := range components {
		if c.body == nil && w.entered[c.head] && (depth == 0 || i > 0) {
			blocks = append(blocks, c.head)
		}
		blocks = append(blocks, w.dispatched(c.body, 0)...)
	}
	slices.Sort(blocks)
	return blocks
}

func (w *writer) dispatch(blocks []int, depth int, otherwise label) {
	final := blocks[len(blocks)-1]
	first, end := w.counter(blocks[0]), w.counter(final+1)
	labels := slices.Repeat([]int{w.distance(otherwise)}, end-first+1)
	for _, block := range blocks {
		distance := w.distance(label{before: w.paths[block][depth]})
		for counter := w.counter(block); counter < w.counter(block+1); counter++ {
			labels[counter-first] = distance
		}
	}
	if final == len(w.blocks)-1 {
		labels = labels[:len(labels)-1]
	}
	if w.out = appendNumber(append(w.out, opLocalGet), w.locals); first > 0 {
		w.out = append(appendConst(w.out, first), opSubtract)
	}
	w.out = appendTable(w.out, labels)
}

func (w *writer) block(i int) {
	if w.entered[i] && len(w.paths[i]) > 1 {
		w.setCounter(0)
	}
	for _, b := range w.blocks[i].branches {
		w.out = append(w.out, b.code...)
		switch to, enters := w.route(i, b.target); {
		case enters && b.op == opBranchIf:
			w.out = append(w.out, opIf, typeVoid)
			w.setCounter(w.counter(b.target))
			w.out = append(appendNumber(append(w.out, opBranch), w.distance(to)+b.nesting+1), opEnd)
		case enters:
			w.setCounter(w.counter(b.target))
			fallthrough
		case !w.fallsThrough(i, b):
			w.out = appendNumber(append(w.out, b.op), w.distance(to)+b.nesting)
		}
	}
}

func (w *writer) setCounter(counter int) {
	w.out = appendNumber(append(appendConst(w.out, counter), opLocalSet), w.locals)
}

func (w *writer) open(op byte, l label) {
	w.out, w.labels = append(w.out, op, typeVoid), append(w.labels, l)
}

func (w *writer) close() { w.out, w.labels = append(w.out, opEnd), w.labels[:len(w.labels)-1] }

func (w *writer) distance(l label) int { return len(w.labels) - 1 - slices.Index(w.labels, l) }
