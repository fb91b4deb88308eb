package model

import "sync"

// maxTermSize is the number of literals in the largest term.
const maxTermSize = 3

// term is a small formula that mentions no input twice: a building block of the search.
type term struct {
	cells   cellSet
	inputs  uint
	formula Formula
}

var inputCells = sync.OnceValue(func() (cells [maxLiterals]cellSet) {
	for input := range cells {
		cells[input] = cellsWhere(func(cell int) bool { return cell>>input&1 == 1 })
	}
	return cells
})

// termsOver[n] returns the terms over the first n inputs, by size. Of a term and
// its negation only one is listed.
var termsOver = func() (lazy [maxLiterals + 1]func() [maxTermSize + 1][]term) {
	for inputs := range lazy {
		lazy[inputs] = sync.OnceValue(func() [maxTermSize + 1][]term { return buildTerms(inputs) })
	}
	return lazy
}()

func buildTerms(inputs int) (bySize [maxTermSize + 1][]term) {
	for input := range inputs {
		bySize[1] = append(bySize[1], term{inputCells()[input], 1 << input, literal(input, true)})
	}
	seen := map[cellSet]bool{}
	for size := 2; size <= maxTermSize; size++ {
		add := func(op Operator, a, b term) {
			if cells := a.cells.combined(op, b.cells); !seen[cells] && !seen[cells.not()] {
				seen[cells] = true
				bySize[size] = append(bySize[size], term{cells, a.inputs | b.inputs, join(op, a.formula, b.formula)})
			}
		}
		for _, a := range bySize[size-1] {
			notA := term{a.cells.not(), a.inputs, negation(a.formula)}
			for _, b := range bySize[1] {
				if a.inputs&b.inputs == 0 {
					add(OpAnd, a, b)
					add(OpOr, a, b)
					add(OpAnd, notA, b)
					add(OpOr, notA, b)
					add(OpXor, a, b)
				}
			}
		}
	}
	return bySize
}
