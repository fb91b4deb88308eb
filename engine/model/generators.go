package model

import "github.com/bexsam/bexsam-playground/engine/internal/random"

// The two-input tables that the paper's examples use.
const (
	And Table = "0001"
	Or  Table = "0111"
)

// Example1 returns the paper's Example 1 with noise rates 0.3, 0.2, 0.15 and 0.1.
func Example1() Model {
	return Model{[]Variable{
		{Name: "x1", Table: "0", Noise: 0.3},
		{Name: "x2", Parents: []int{0}, Table: "01", Noise: 0.2},
		{Name: "x3", Parents: []int{0, 1}, Table: And, Noise: 0.15},
		{Name: "x4", Parents: []int{0, 2}, Table: Or, Noise: 0.1},
	}}
}

// YStructure returns the model of the paper's section 5.2, in which x1 and x2
// meet in x3 through gate (And or Or) and x4 copies x3. Its noise rates are
// those of Example1.
func YStructure(gate Table) Model {
	return Model{[]Variable{
		{Name: "x1", Table: "0", Noise: 0.3},
		{Name: "x2", Table: "0", Noise: 0.2},
		{Name: "x3", Parents: []int{0, 1}, Table: gate, Noise: 0.15},
		{Name: "x4", Parents: []int{2}, Table: "01", Noise: 0.1},
	}}
}

// Random returns a model of the paper's section 5.1: every earlier variable is
// a parent with probability density, table cells are fair coins, and noise
// rates are uniform on (0, 0.5). Parents that a table happens to ignore are
// removed. A table has about 2^(density·variables) cells, so keep that product
// below 20.
//
// The names x1, x2, … are dealt at random and so say nothing of the order.
func Random(variables int, density float64, seed uint64) Model {
	source := random.New(seed, "model")
	labels := source.Perm(variables)
	m := Model{make([]Variable, variables)}
	for v := range m.Variables {
		var parents []int
		for earlier := range v {
			if source.Bit(density) == 1 {
				parents = append(parents, earlier)
			}
		}
		m.Variables[v] = randomVariable(source, labels[v], parents)
	}
	return m
}
