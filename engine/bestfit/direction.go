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
// a direction. An edge that is reversible, by position in the order, has none
// whatever its probability: the prior over orders can favour one of several
// equivalent graphs strongly, though no amount of data would.
func grade(r *result.Result, reversible func(from, to int) bool) {
	var pairs, involved []string
	for i := range r.Edges {
		edge := &r.Edges[i]
		from, to := slices.Index(r.Order, edge.From), slices.Index(r.Order, edge.To)
		edge.Probability, edge.Reverse = r.Search.Probabilities[from][to], r.Search.Probabilities[to][from]
		link := edge.Probability + edge.Reverse
		switch {
		case link >= supported-rounding && (edge.Reverse >= doubtful*link-rounding || reversible(from, to)):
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
