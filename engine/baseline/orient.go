package baseline

import "slices"

// orient forgets the directions in g, points the colliders' edges at their
// middles, and applies Meek's rules, which draw nothing from an ambiguous triple.
//
// Each round's arrows are found before any is drawn, so the order of the variables
// plays no part. An edge that is claimed both ways, or ends up on a cycle of
// arrows, is left undirected and returned.
func (g graph) orient(colliders []triple, ambiguous map[triple]bool, work *budget) (conflicted []pair) {
	for _, edge := range g.pairs(g.arrow) {
		g.link(edge.from, edge.to)
	}
	var claims []pair
	for _, t := range colliders {
		claims = append(claims, pair{t.a, t.middle}, pair{t.c, t.middle})
	}
	claimed := newGraph(len(g))
	for len(claims) > 0 {
		for _, edge := range claims {
			claimed[edge.from][edge.to] = true
		}
		for _, edge := range claims {
			if claimed.arrow(edge.from, edge.to) {
				g.direct(edge.from, edge.to)
			}
		}
		claims = g.pairs(func(a, b int) bool {
			return g.undirected(a, b) && !claimed.adjacent(a, b) && g.compelled(a, b, ambiguous)
		})
		work.spend(len(g) * len(g))
	}
	descendants := make([][]bool, len(g))
	if g.hasCycle() {
		for v := range g {
			descendants[v] = g.reachable(v, g.arrow)
		}
	}
	conflicted = g.pairs(func(a, b int) bool {
		return a < b && claimed.undirected(a, b) || g.arrow(a, b) && descendants[b] != nil && descendants[b][a]
	})
	for _, edge := range conflicted {
		g.link(edge.from, edge.to)
	}
	return conflicted
}

// hasCycle reports whether the arrows form one, by removing variables without parents.
func (g graph) hasCycle() bool {
	parents, children := make([]int, len(g)), make([][]int, len(g))
	for _, edge := range g.pairs(g.arrow) {
		parents[edge.to]++
		children[edge.from] = append(children[edge.from], edge.to)
	}
	var removed []int
	for v, count := range parents {
		if count == 0 {
			removed = append(removed, v)
		}
	}
	for i := 0; i < len(removed); i++ {
		for _, child := range children[removed[i]] {
			if parents[child]--; parents[child] == 0 {
				removed = append(removed, child)
			}
		}
	}
	return len(removed) < len(g)
}

// compelled reports whether Meek's rules turn a – b into a → b. His fourth rule
// is needed only with background knowledge.
func (g graph) compelled(a, b int, ambiguous map[triple]bool) bool {
	noCollider := func(u, v int) bool { return !g.adjacent(u, v) && !ambiguous[triple{min(u, v), a, max(u, v)}] }
	var between []int // each c with a – c → b
	for c := range g {
		switch {
		case g.arrow(c, a) && noCollider(c, b), g.arrow(a, c) && g.arrow(c, b):
			return true
		case g.undirected(a, c) && g.arrow(c, b):
			if slices.ContainsFunc(between, func(other int) bool { return noCollider(c, other) }) {
				return true
			}
			between = append(between, c)
		}
	}
	return false
}
