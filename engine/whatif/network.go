// Package whatif computes the probability of each variable of a model once
// others are observed, or forced to a value as by Pearl's do-operator.
package whatif

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// Network is a model that can be asked questions. Asking does not change it.
type Network struct {
	nodes  []node // from causes to effects
	doubts []doubtfulEdge
}

type node struct {
	name    string
	parents []int
	// chances holds the chance of a 1 in each row, and counts, for an
	// estimate, the observations behind it.
	chances []float64
	counts  []dataset.Counts
}

// FromModel returns the network of a known model, hidden variables included.
func FromModel(m model.Model) Network {
	var n Network
	for _, v := range m.Variables {
		chances := make([]float64, len(v.Table))
		for row := range chances {
			chances[row] = v.Chance(row)
		}
		n.nodes = append(n.nodes, node{name: v.Name, parents: v.Parents, chances: chances})
	}
	return n
}

// FromResult returns the network of an estimate. A void row counts as a fair
// coin, and an edge without a direction follows the estimate's order.
func FromResult(r *result.Result) Network {
	var n Network
	for _, v := range r.Variables {
		next := node{name: v.Name, counts: v.Counts, chances: make([]float64, len(v.Table))}
		for _, parent := range v.Parents {
			next.parents = append(next.parents, n.index(parent))
		}
		for row := range next.chances {
			switch {
			case v.Table[row] == model.Void:
				next.chances[row] = 0.5
			case v.Kind == result.FreeTable:
				next.chances[row] = v.Probabilities[row]
			default:
				next.chances[row] = model.Variable{Table: v.Table, Noise: v.Noise}.Chance(row)
			}
		}
		n.nodes = append(n.nodes, next)
	}
	n.doubts = n.doubtsOf(r)
	return n
}

// Names returns the variables from causes to effects.
func (n Network) Names() []string {
	names := make([]string, len(n.nodes))
	for v := range n.nodes {
		names[v] = n.nodes[v].name
	}
	return names
}

// Causes reports whether a chain of one or more arrows leads from cause to
// effect. It is false of an unknown name.
func (n Network) Causes(cause, effect string) bool {
	from, to := n.index(cause), n.index(effect)
	return from >= 0 && from < to && n.ancestry(set{}.with(to), set{}).has(from)
}

// Suggest returns a variable for which seeing and doing are likely to differ:
// the first with the most parents, among those with children too if there are any.
func (n Network) Suggest() string {
	var parents set
	for _, v := range n.nodes {
		parents = parents.union(setOf(v.parents))
	}
	name, best := "", -1
	for v, candidate := range n.nodes {
		merit := len(candidate.parents)
		if merit > 0 && parents.has(v) {
			merit += len(n.nodes)
		}
		if merit > best {
			name, best = candidate.name, merit
		}
	}
	return name
}

func (n Network) index(name string) int {
	return slices.IndexFunc(n.nodes, func(v node) bool { return v.name == name })
}

// ancestry returns of with its ancestors, ignoring the arrows into cut.
func (n Network) ancestry(of, cut set) set {
	for v := len(n.nodes) - 1; v >= 0; v-- {
		if of.has(v) && !cut.has(v) {
			of = of.union(setOf(n.nodes[v].parents))
		}
	}
	return of
}
