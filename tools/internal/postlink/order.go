package postlink

import "slices"

// A component is a block, or a loop of components whose first is its head. In a weak topological order (Bourdoncle,
// 1993) every edge leads to a later block, or to the head of a loop that it lies in.
type component struct {
	// head is the block itself, or the loop's first.
	head int
	body []*component
}

// A graph lists each block's predecessors, in rising order.
type graph [][]int

// weakTopologicalOrder orders the blocks that can be reached, and keeps their present order where it can.
func weakTopologicalOrder(f *function) []*component {
	reached := make([]bool, len(f.blocks))
	var reach func(int)
	reach = func(i int) {
		if !reached[i] {
			reached[i] = true
			for _, next := range f.successors(i) {
				reach(next)
			}
		}
	}
	for i, b := range f.blocks {
		if b.entry {
			reach(i)
		}
	}
	predecessors, blocks := make(graph, len(f.blocks)), []int{}
	predecessors[0] = []int{nowhere} // The caller.
	for i := range f.blocks {
		if reached[i] {
			blocks = append(blocks, i)
			for _, next := range f.successors(i) {
				predecessors[next] = append(predecessors[next], i)
			}
		}
	}
	return predecessors.order(blocks)
}

// order makes a loop of each strongly connected component of some blocks, and orders that without the edges to its head.
func (g graph) order(blocks []int) (all []*component) {
	for _, members := range g.stronglyConnected(blocks) {
		c := &component{head: g.headOf(members)}
		if len(members) > 1 || slices.Contains(g[c.head], c.head) {
			g[c.head] = nil
			c.body = g.order(members)
		}
		all = append(all, c)
	}
	return all
}

// headOf returns the member that the earliest block outside leads to.
func (g graph) headOf(members []int) int {
	head, earliest := members[0], len(g)
	for _, member := range members {
		for _, from := range g[member] {
			if _, inside := slices.BinarySearch(members, from); !inside && from < earliest {
				head, earliest = member, from
			}
		}
	}
	return head
}

// stronglyConnected is Tarjan's algorithm. As it follows the edges backward, the components come in topological order.
func (g graph) stronglyConnected(blocks []int) (components [][]int) {
	// low is a block's place on the stack, counted from 1, or the lowest that it leads to.
	low, done, stack := make(map[int]int, len(blocks)), len(g)+1, []int{}
	var visit func(int)
	visit = func(block int) {
		stack = append(stack, block)
		place := len(stack)
		low[block] = place
		for _, from := range g[block] {
			if _, inside := slices.BinarySearch(blocks, from); inside {
				if low[from] == 0 {
					visit(from)
				}
				low[block] = min(low[block], low[from])
			}
		}
		if low[block] == place {
			components = append(components, slices.Sorted(slices.Values(stack[place-1:])))
			for _, member := range stack[place-1:] {
				low[member] = done
			}
			stack = stack[:place-1]
		}
	}
	for _, block := range blocks {
		if low[block] == 0 {
			visit(block)
		}
	}
	return components
}
