package layout

import (
	"math"
	"slices"
)

// assignLayers puts each node at the end of its longest path, then moves it up
// to its nearest child if that shortens more edges than it lengthens.
func (p *part) assignLayers() {
	for _, n := range p.nodes {
		for _, e := range n.edges[left] {
			n.first = max(n.first, e.ends[left].first+1)
		}
	}
	layers := 0
	for _, n := range slices.Backward(p.nodes) {
		if len(n.edges[right]) > len(n.edges[left]) {
			n.first = math.MaxInt
			for _, e := range n.edges[right] {
				n.first = min(n.first, e.ends[right].first-1)
			}
		}
		n.last = n.first
		layers = max(layers, n.first+1)
	}
	p.columns = make([]column, layers)
}

// addLanes gives a lane to each edge that skips a layer, and joins the bars.
func (p *part) addLanes() {
	join := func(a, b *bar) {
		a.joined[right] = append(a.joined[right], b)
		b.joined[left] = append(b.joined[left], a)
	}
	for _, e := range p.edges {
		from, to := e.ends[left], e.ends[right]
		if to.first-from.first > 1 {
			e.lane = &bar{first: from.first + 1, last: to.first - 1}
			join(e.lane, to)
		}
		join(from, e.next(left))
	}
}
