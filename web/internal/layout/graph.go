package layout

// The two sides of a bar, and the two ends of an edge.
const (
	left = iota
	right
)

// bar is a node, or the lane that carries an edge across the layers it skips.
type bar struct {
	id    int     // a node's number
	width float64 // zero for a lane
	// first and last are the layers it occupies.
	first, last int
	// joined holds the bars it is joined to in the layers on either side.
	joined [2][]*bar
	// edges holds a node's edges on either side.
	edges [2][]*edge
	rank  int
	// above and below hold the bars next to it in any of its layers.
	above, below []*bar
	y            float64
}

func (b *bar) isLane() bool { return b.width == 0 }

// edge stands for all links between two nodes.
type edge struct {
	ends  [2]*bar
	lane  *bar // nil between adjacent layers
	ports [2]port
}

// next returns the bar that the edge reaches first from one of its ends.
func (e *edge) next(end int) *bar {
	if e.lane != nil {
		return e.lane
	}
	return e.ends[1-end]
}

// part is a connected piece of the graph.
type part struct {
	nodes   []*bar // in causal order
	bars    []*bar // nodes and lanes, from top to bottom
	edges   []*edge
	arrows  []arrow
	columns []column
	// offset moves the part to its place in the drawing.
	offset Point
}

// split returns the connected parts, in the order of their first nodes.
func split(widths []float64, links []Link) []*part {
	nodes := make([]*bar, len(widths))
	leader := make([]int, len(widths))
	for v, width := range widths {
		nodes[v], leader[v] = &bar{id: v, width: max(width, NodeHeight)}, v
	}
	first := func(v int) int {
		for leader[v] != v {
			v = leader[v]
		}
		return v
	}
	for _, link := range links {
		a, b := first(link.From), first(link.To)
		leader[max(a, b)] = min(a, b)
	}
	var parts []*part
	partOf := make([]*part, len(nodes))
	for v, n := range nodes {
		if leader[v] == v {
			partOf[v] = new(part)
			parts = append(parts, partOf[v])
		}
		partOf[v] = partOf[leader[v]]
		partOf[v].nodes = append(partOf[v].nodes, n)
	}
	for i, link := range links {
		if link.From != link.To {
			partOf[link.From].addArrow(i, nodes[link.From], nodes[link.To])
		}
	}
	return parts
}

func (p *part) addArrow(link int, from, to *bar) {
	ends, target := [2]*bar{from, to}, right
	if from.id > to.id {
		ends, target = [2]*bar{to, from}, left
	}
	p.arrows = append(p.arrows, arrow{link: link, edge: p.edgeBetween(ends), target: target})
}

func (p *part) edgeBetween(ends [2]*bar) *edge {
	for _, e := range ends[left].edges[right] {
		if e.ends == ends {
			return e
		}
	}
	e := &edge{ends: ends}
	p.edges = append(p.edges, e)
	for end, n := range ends {
		n.edges[1-end] = append(n.edges[1-end], e)
	}
	return e
}
