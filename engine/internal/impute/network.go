package impute

import (
	"math"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// network is a graph with probabilities, by column.
type network []node

type node struct {
	parents, children []int
	free              bool
	noise             float64
	// ones is the chance of a 1 under each assignment of the parents.
	ones []float64
}

// newNetwork returns the graph of a result. Its probabilities are set by learn.
func newNetwork(found *result.Result, names []string) network {
	n := make(network, len(names))
	for _, variable := range found.Variables {
		v := slices.Index(names, variable.Name)
		n[v].free, n[v].noise = variable.Kind == result.FreeTable, variable.Noise
		n[v].ones = make([]float64, len(variable.Table))
		for _, name := range variable.Parents {
			parent := slices.Index(names, name)
			n[v].parents, n[parent].children = append(n[v].parents, parent), append(n[parent].children, v)
		}
	}
	return n
}

// learn sets the probabilities from the rows as filled so far.
func (n network) learn(source *random.Source, rows []dataset.Row) {
	for v := range n {
		node := &n[v]
		counts := make([]dataset.Counts, len(node.ones))
		for _, row := range rows {
			add(&counts[row.Pattern.Index(node.parents)], row.Pattern.Bit(v), row.Count)
		}
		if !node.free {
			node.drawTable(source, counts)
			continue
		}
		for i, c := range counts {
			node.ones[i] = smoothed(c.Ones, c.Total())
		}
	}
}

// drawTable draws each cell of a truth table from its posterior. Taking the
// majority instead would let a few filled-in values confirm themselves.
func (n *node) drawTable(source *random.Source, counts []dataset.Counts) {
	var flips, total int64
	odds := n.noise / (1 - n.noise)
	for i, c := range counts {
		value := source.Bit(1 / (1 + math.Pow(odds, float64(c.Ones-c.Zeros))))
		n.ones[i] = float64(value)
		flips, total = flips+[2]int64{c.Ones, c.Zeros}[value], total+c.Total()
	}
	n.noise = smoothed(flips, total)
	for i, value := range n.ones {
		n.ones[i] = math.Abs(value - n.noise)
	}
}

// chance is the conditional that v's parents, children and their parents imply.
func (n network) chance(v int, row dataset.Pattern) float64 {
	zero, one := row.With(v, 0), row.With(v, 1)
	against := n.likelihood(v, zero) / n.likelihood(v, one)
	for _, child := range n[v].children {
		against *= n.likelihood(child, zero) / n.likelihood(child, one)
	}
	return 1 / (1 + float64(against)) // the conversion forbids a fused multiply-add
}

func (n network) likelihood(v int, row dataset.Pattern) float64 {
	p := n[v].ones[row.Index(n[v].parents)]
	if row.Bit(v) == 1 {
		return p
	}
	return 1 - p
}
