// Package experiment measures estimates against the models that generated their data.
package experiment

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// Comparison says how an estimate differs from the truth. Its lists are empty,
// never nil.
type Comparison struct {
	// Correct, Reversed and Extra divide the edges found, each as it was found.
	Correct  []result.Edge `json:"correct"`
	Reversed []result.Edge `json:"reversed"`
	Extra    []result.Edge `json:"extra"`
	// Missed are the true edges that were found in neither direction.
	Missed []result.Edge `json:"missed"`
	// StrictF is 2·|correct| / (|true| + |found|), or 1 if both have no edges.
	StrictF float64 `json:"strict_f"`
	// WrongFunction lists the variables whose parents or table differ from the
	// truth. The order of the parents and void cells make no difference.
	WrongFunction []string `json:"wrong_function"`
	// OrderValid is true if every true edge follows the estimated order.
	OrderValid bool `json:"order_valid"`
}

// Compare matches variables by name. A parent that a true table ignores makes
// no edge, and a true noise rate above 0.5 counts as the opposite table with the
// opposite rate, which generates the same data. A true variable that the
// estimate lacks has a wrong function, and its edges are missed.
func Compare(truth model.Model, found *result.Result) Comparison {
	c := Comparison{
		Correct: []result.Edge{}, Reversed: []result.Edge{}, Extra: []result.Edge{}, Missed: []result.Edge{},
		StrictF: 1, WrongFunction: []string{}, OrderValid: true,
	}
	var trueEdges []result.Edge
	for _, variable := range truth.Variables {
		variable = variable.Reduced()
		parents := make([]string, len(variable.Parents))
		for i, parent := range variable.Parents {
			parents[i] = truth.Variables[parent].Name
			trueEdges = append(trueEdges, result.Edge{From: parents[i], To: variable.Name})
		}
		at := slices.IndexFunc(found.Variables, func(v result.Variable) bool { return v.Name == variable.Name })
		if at < 0 || !sameFunction(variable, parents, found.Variables[at]) {
			c.WrongFunction = append(c.WrongFunction, variable.Name)
		}
	}
	for _, edge := range found.Edges {
		switch {
		case hasEdge(trueEdges, edge.From, edge.To):
			c.Correct = append(c.Correct, edge)
		case hasEdge(trueEdges, edge.To, edge.From):
			c.Reversed = append(c.Reversed, edge)
		default:
			c.Extra = append(c.Extra, edge)
		}
	}
	for _, edge := range trueEdges {
		if !hasEdge(found.Edges, edge.From, edge.To) && !hasEdge(found.Edges, edge.To, edge.From) {
			c.Missed = append(c.Missed, edge)
		}
		if to := slices.Index(found.Order, edge.To); to >= 0 && slices.Index(found.Order, edge.From) > to {
			c.OrderValid = false
		}
	}
	if edges := len(trueEdges) + len(found.Edges); edges > 0 {
		c.StrictF = 2 * float64(len(c.Correct)) / float64(edges)
	}
	return c
}

func hasEdge(edges []result.Edge, from, to string) bool {
	return slices.ContainsFunc(edges, func(e result.Edge) bool { return e.From == from && e.To == to })
}

// sameFunction compares a true variable, whose parents have the given names,
// with its estimate.
func sameFunction(truth model.Variable, parents []string, found result.Variable) bool {
	if len(found.Parents) != len(parents) {
		return false
	}
	shifts := make([]int, len(parents))
	for i, parent := range parents {
		at := slices.Index(found.Parents, parent)
		if at < 0 {
			return false
		}
		shifts[i] = len(parents) - 1 - at
	}
	inverted := truth.Noise > 0.5
	for row := range len(found.Table) {
		trueRow := 0
		for _, shift := range shifts {
			trueRow = trueRow<<1 | row>>shift&1
		}
		if cell := found.Table[row]; cell != model.Void && (cell != truth.Table[trueRow]) != inverted {
			return false
		}
	}
	return true
}
