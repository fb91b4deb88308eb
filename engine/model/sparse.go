package model

import (
	"slices"
	"strconv"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

// Sparse returns a model like Random's that stays small however many variables
// it has: each takes two, three or four of the earlier ones as parents, or as many
// as there are. Parents that a table happens to ignore are removed.
func Sparse(variables int, seed uint64) Model {
	source := random.New(seed, "sparse model")
	labels := source.Perm(variables)
	m := Model{make([]Variable, variables)}
	for v := range m.Variables {
		parents := source.Perm(v)[:min(v, 2+source.IntN(3))]
		slices.Sort(parents)
		m.Variables[v] = randomVariable(source, labels[v], parents)
	}
	return m
}

// randomVariable draws a table of fair coins and a noise rate below 0.5.
func randomVariable(source *random.Source, label int, parents []int) Variable {
	cells := make([]byte, 1<<len(parents))
	for i := range cells {
		cells[i] = byte('0' + source.Bit(0.5))
	}
	return Variable{Name: "x" + strconv.Itoa(label+1), Parents: parents, Table: Table(cells), Noise: source.Float64() / 2}.Reduced()
}
