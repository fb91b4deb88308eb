package model

import (
	"math/bits"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// Table is a truth table with one character for each assignment of its inputs,
// the first input being the most significant bit: '0', '1' or Void.
type Table string

// Void marks an assignment that was never observed.
const Void = '-'

// Majority returns the table that gives each assignment its more frequent
// value: 0 on a draw, as in the paper's Figure 5, and Void where nothing was counted.
func Majority(counts []dataset.Counts) Table {
	cells := make([]byte, len(counts))
	for i, c := range counts {
		switch {
		case c.Total() == 0:
			cells[i] = Void
		case c.Ones > c.Zeros:
			cells[i] = '1'
		default:
			cells[i] = '0'
		}
	}
	return Table(cells)
}

// Inputs returns the number of inputs.
func (t Table) Inputs() int { return bits.Len(uint(len(t))) - 1 }

// DependsOn reports whether changing that input alone ever turns a 0 into a 1.
func (t Table) DependsOn(input int) bool {
	bit := 1 << (t.Inputs() - 1 - input)
	for i := range len(t) {
		if t[i] == '0' && t[i^bit] == '1' {
			return true
		}
	}
	return false
}
