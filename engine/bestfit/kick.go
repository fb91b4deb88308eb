package bestfit

import "slices"

// kick turns up to three neighbouring edges around, whatever that costs.
func (s *search) kick() {
	v := s.source.IntN(len(s.graph))
	for range 1 + s.source.IntN(3) {
		adjacent := s.graph[v].parents
		for child, f := range s.graph {
			if f.parents.has(v) {
				adjacent = adjacent.with(child)
			}
		}
		if adjacent.empty() {
			s.unsettled = s.unsettled.with(v)
			return
		}
		u := s.pick(adjacent)
		if s.graph[v].parents.has(u) {
			s.reverse(u, v)
		} else {
			s.reverse(v, u)
		}
		s.update()
		if s.source.IntN(2) == 0 {
			v = u
		}
	}
}

// reverse moves child before parent. It takes along those of its ancestors that
// do not descend from parent, so that few other edges break.
func (s *search) reverse(parent, child int) {
	if s.after[child].has(parent) {
		return
	}
	o := s.order
	stretch := o.sequence[o.position[parent] : o.position[child]+1]
	descendants := single(parent)
	for _, u := range stretch {
		if s.graph[u].parents.or(s.after[u]).meets(descendants) {
			descendants = descendants.with(u)
		}
	}
	moving := single(child)
	for _, u := range slices.Backward(stretch) {
		if moving.has(u) {
			moving = moving.or(s.graph[u].parents.minus(descendants)).or(s.after[u])
		}
	}
	var behind []int
	ahead := stretch[:0]
	for _, u := range stretch {
		if moving.has(u) {
			ahead = append(ahead, u)
		} else {
			behind = append(behind, u)
		}
	}
	copy(stretch[len(ahead):], behind)
	o.index()
	// The same variables may explain the parent as explained the child.
	candidates := o.earlier[parent].and(s.allowed[parent])
	start := s.graph[child].parents.with(child).and(candidates).or(s.required[parent])
	if start.size() <= s.parentLimit {
		s.climb(parent, start, candidates, 0, s.budget)
	}
}

// dive looks harder for v's parents, among all but its descendants: from a
// random change to its family, and far past the point where parents stop paying.
func (s *search) dive(v int) {
	descendants := single(v)
	for _, u := range s.order.sequence {
		if s.graph[u].parents.meets(descendants) {
			descendants = descendants.with(u)
		}
	}
	candidates, start := s.allowed[v].minus(descendants), s.graph[v].parents
	choices := candidates.minus(s.required[v])
	if choices.empty() {
		return
	}
	if changed := start.toggled(s.pick(choices)); changed.size() <= s.parentLimit {
		start = changed
	}
	// Deep tables are dear, the more so the more variables there are to try in them.
	const depthTimesVariables = 120
	s.climb(v, start, candidates, 1+s.source.IntN(1+depthTimesVariables/len(s.graph)), s.budget)
	s.unsettled = s.unsettled.with(v)
}
