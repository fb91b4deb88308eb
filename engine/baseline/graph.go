package baseline

import "slices"

// graph is partially directed: g[a][b] is true if there is an edge a → b or a – b.
type graph [][]bool

// pair is an edge, from the first variable to the second if it has a direction.
type pair struct{ from, to int }

func newGraph(variables int) graph {
	g := make(graph, variables)
	for v := range g {
		g[v] = make([]bool, variables)
	}
	return g
}

func (g graph) adjacent(a, b int) bool   { return g[a][b] || g[b][a] }
func (g graph) arrow(a, b int) bool      { return g[a][b] && !g[b][a] }
func (g graph) undirected(a, b int) bool { return g[a][b] && g[b][a] }

func (g graph) link(a, b int)   { g[a][b], g[b][a] = true, true }
func (g graph) unlink(a, b int) { g[a][b], g[b][a] = false, false }
func (g graph) direct(a, b int) { g[a][b], g[b][a] = true, false }

// around lists, in ascending order, every u adjacent to v for which related(u, v) holds.
func (g graph) around(v int, related func(u, v int) bool) []int {
	var found []int
	for u, edge := range g[v] {
		if (edge || g[u][v]) && related(u, v) {
			found = append(found, u)
		}
	}
	return found
}

// pairs lists every a and b for which related(a, b) holds.
func (g graph) pairs(related func(a, b int) bool) []pair {
	var found []pair
	for a := range g {
		for b, edge := range g[a] {
			if edge && related(a, b) {
				found = append(found, pair{a, b})
			}
		}
	}
	return found
}

// adjacentToAll reports whether v is adjacent to each of the others, itself aside.
func (g graph) adjacentToAll(v int, others []int) bool {
	for _, u := range others {
		if u != v && !g.adjacent(u, v) {
			return false
		}
	}
	return true
}

// reachable marks where paths from start lead, if they take only the edges that
// step allows. It never follows an arrow backwards.
func (g graph) reachable(start int, step func(from, to int) bool) []bool {
	seen := make([]bool, len(g))
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		for next, edge := range g[queue[0]] {
			if edge && !seen[next] && step(queue[0], next) {
				seen[next], queue = true, append(queue, next)
			}
		}
	}
	return seen
}

// triple is a – middle – c, where a < c and the two are not adjacent.
type triple struct{ a, middle, c int }

// unshielded lists the triples whose ends are both related to the middle.
func (g graph) unshielded(related func(end, middle int) bool) []triple {
	var found []triple
	for middle := range g {
		ends := g.around(middle, related)
		for i, a := range ends {
			for _, c := range ends[i+1:] {
				if !g.adjacent(a, c) {
					found = append(found, triple{a, middle, c})
				}
			}
		}
	}
	return found
}

// extension returns an order that directs every edge and keeps the arrows, which
// must have no cycle (Dor and Tarsi, 1992). Of the variables that can come last,
// the last by name does. The order is consistent if it adds no collider; there
// may be no such order.
func (g graph) extension() (order []int, consistent bool) {
	placed := make([]bool, len(g))
	consistent = true
	for range g {
		sink, fits := -1, false
		for v := len(g) - 1; v >= 0 && !fits; v-- {
			if placed[v] {
				continue
			}
			rest := slices.DeleteFunc(g.around(v, g.adjacent), func(u int) bool { return placed[u] })
			if slices.ContainsFunc(rest, func(u int) bool { return g.arrow(v, u) }) {
				continue
			}
			fits = !slices.ContainsFunc(rest, func(u int) bool { return g.undirected(u, v) && !g.adjacentToAll(u, rest) })
			if fits || sink < 0 {
				sink = v
			}
		}
		placed[sink], order, consistent = true, append(order, sink), consistent && fits
	}
	slices.Reverse(order)
	return order, consistent
}
