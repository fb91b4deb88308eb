package bestfit

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/internal/report"
	"github.com/bexsam/bexsam-playground/engine/result"
)

const (
	// strong is the probability from which an edge is strong.
	strong = 0.9
	// A link is supported from this probability, summed over both directions.
	supported = 0.5
	// doubtful is the reverse edge's share of a link from which its direction is unknown.
	doubtful = 0.2
	// rounding keeps a probability that equals a threshold on the same side everywhere.
	rounding = 1e-6
)

// grade sets each edge's probabilities and strength, and warns of those without
// a direction. The order and reversible are of columns.
func grade(r *result.Result, order []int, reversible []set) {
	var pairs, involved []string
	for i := range r.Edges {
		edge := &r.Edges[i]
		from, to := slices.Index(r.Order, edge.From), slices.Index(r.Order, edge.To)
		edge.Probability, edge.Reverse = r.Search.Probabilities[from][to], r.Search.Probabilities[to][from]
		link := edge.Probability + edge.Reverse
		switch {
		case link >= supported-rounding && (edge.Reverse >= doubtful*link-rounding || reversible[order[to]].has(order[from])):
			edge.Strength = result.Unoriented
			pairs, involved = append(pairs, edge.From+" – "+edge.To), append(involved, edge.From, edge.To)
		case edge.Probability >= strong-rounding:
			edge.Strength = result.Strong
		default:
			edge.Strength = result.Weak
		}
	}
	if len(pairs) > 0 {
		r.Warnings = append(r.Warnings, result.Warning{
			Code:      result.UnknownDirection,
			Variables: slices.DeleteFunc(slices.Clone(r.Order), func(name string) bool { return !slices.Contains(involved, name) }),
			Message: "The data cannot tell which is the cause in " + report.List(pairs) + ". The direction shown " +
				"there, and the order that follows from it, is only one possibility. If you know which comes " +
				"first, add that as background knowledge.",
		})
	}
}

// reversible returns, for each column, the parents whose edge points the other
// way in a Markov-equivalent graph. The prior over orders can favour one of these
// strongly, though no amount of data would. XOR equations and the knowledge fix
// an edge; any other stays directed only while it is strongly protected in the
// sense of Andersson, Madigan and Perlman (1997).
func (p *problem) reversible(parents []set, free set) []set {
	adjacent := slices.Clone(parents)
	for b := range parents {
		for a := range parents[b].members() {
			adjacent[a] = adjacent[a].with(b)
		}
	}
	directed, loose := slices.Clone(parents), make([]set, len(parents))
	protected := func(a, b int) bool {
		others := directed[b].without(a)
		if !directed[a].within(adjacent[b]) || !others.within(adjacent[a]) {
			return true
		}
		var undirected set
		for c := range others.members() {
			if directed[c].has(a) {
				return true
			}
			if loose[a].has(c) || loose[c].has(a) {
				if !undirected.within(adjacent[c]) {
					return true
				}
				undirected = undirected.with(c)
			}
		}
		return false
	}
	for changed := true; changed; {
		changed = false
		for _, b := range p.byName {
			for _, a := range p.byName {
				if free.has(b) && directed[b].has(a) && p.constraints.Allowed(b, a) && !protected(a, b) {
					directed[b], loose[b], changed = directed[b].without(a), loose[b].with(a), true
				}
			}
		}
	}
	return loose
}
