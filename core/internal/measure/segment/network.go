package segment

// An arc carries flow to a node. Arcs come in pairs, so arc i^1 is the reverse of arc i.
type arc struct{ to, capacity int }

// A network is a graph for Dinic's maximum flow.
type network struct {
	arcs  []arc
	from  [][]int // each node's arcs
	depth []int   // from the source, plus 1; 0 where no flow can reach
	tried []int   // how many of each node's arcs are spent in this phase
}

// minimumCut returns the nodes to keep at the least total cost. Dropping a node with a positive pull
// costs that much, as does keeping one with a negative pull; parting link i costs costs[i].
func minimumCut(pulls []int, links []link, costs []int) []bool {
	source, sink := len(pulls), len(pulls)+1
	n := &network{from: make([][]int, len(pulls)+2)}
	for i, pull := range pulls {
		if pull > 0 {
			n.connect(source, i, pull)
		} else {
			n.connect(i, sink, -pull)
		}
	}
	for i, l := range links {
		n.connect(int(l.a), int(l.b), costs[i])
	}
	for n.layer(source); n.depth[sink] > 0; n.layer(source) {
		n.push(source, sink, certain*len(pulls))
	}
	kept := make([]bool, len(pulls))
	for i := range kept {
		kept[i] = n.depth[i] > 0
	}
	return kept
}

func (n *network) connect(a, b, capacity int) {
	n.from[a], n.from[b] = append(n.from[a], len(n.arcs)), append(n.from[b], len(n.arcs)+1)
	n.arcs = append(n.arcs, arc{b, capacity}, arc{a, capacity})
}

// layer starts a phase: it finds each node's depth along the arcs with capacity left.
func (n *network) layer(source int) {
	n.depth, n.tried = make([]int, len(n.from)), make([]int, len(n.from))
	n.depth[source] = 1
	for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
		for _, i := range n.from[queue[0]] {
			if a := n.arcs[i]; a.capacity > 0 && n.depth[a.to] == 0 {
				n.depth[a.to] = n.depth[queue[0]] + 1
				queue = append(queue, a.to)
			}
		}
	}
}

// push sends as much of a flow as it can along ever deeper nodes, and returns how much that was.
func (n *network) push(node, sink, flow int) (sent int) {
	if node == sink {
		return flow
	}
	for ; n.tried[node] < len(n.from[node]); n.tried[node]++ {
		i := n.from[node][n.tried[node]]
		if a := n.arcs[i]; a.capacity > 0 && n.depth[a.to] == n.depth[node]+1 {
			passed := n.push(a.to, sink, min(flow-sent, a.capacity))
			n.arcs[i].capacity -= passed
			n.arcs[i^1].capacity += passed
			if sent += passed; sent == flow {
				break
			}
		}
	}
	return sent
}
