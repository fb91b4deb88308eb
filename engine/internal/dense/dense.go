// Package dense is a plain transcription of the paper's Figures 2, 3 and 5 on
// all 2^d cells. Tests check the engine against it, and benchmarks time the two.
package dense

import (
	"math"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/model"
)

// Table is the paper's FT. Names[i] is bit i of a cell's index.
type Table struct {
	Names []string
	p     []float64
}

// New returns the frequency table of data.
func New(data *dataset.Dataset) Table {
	ft := Table{slices.Clone(data.Names()), make([]float64, 1<<len(data.Names()))}
	for _, row := range data.Rows() {
		ft.p[row.Pattern[0]] = float64(row.Count)
	}
	return ft
}

// Selection returns the frequencies of x_i = 0 and x_i = 1 under the v-th selection.
func (ft Table) Selection(i, v int) (zero, one float64) {
	cell := v>>i<<(i+1) | v&(1<<i-1)
	return ft.p[cell], ft.p[cell|1<<i]
}

// SortedInformation returns the MI_s of x_i.
func (ft Table) SortedInformation(i int) float64 {
	selections := len(ft.p) / 2
	var low, high, observed, sum float64
	for v := range selections {
		zero, one := ft.Selection(i, v)
		low, high = low+min(zero, one), high+max(zero, one)
		if zero+one > 0 {
			observed++
		}
	}
	n := low + high
	for v := range selections {
		zero, one := ft.Selection(i, v)
		for _, term := range [][2]float64{{min(zero, one), low}, {max(zero, one), high}} {
			if joint, marginal := term[0]/n, term[1]/n; joint > 0 {
				sum += joint * math.Log(joint/(marginal*(zero+one)/n))
			}
		}
	}
	return float64(selections) / observed * sum
}

// TruthTable returns the table of x_i over the other variables, in the given order.
func (ft Table) TruthTable(i int, inputs []string) model.Table {
	table := make([]byte, 1<<len(inputs))
	for row := range table {
		cell := 0
		for at, name := range inputs {
			cell |= row >> (len(inputs) - 1 - at) & 1 << slices.Index(ft.Names, name)
		}
		switch zero, one := ft.p[cell], ft.p[cell|1<<i]; {
		case zero+one == 0:
			table[row] = model.Void
		case one > zero:
			table[row] = '1'
		default:
			table[row] = '0'
		}
	}
	return model.Table(table)
}

// Marginalise sums x_i out.
func (ft Table) Marginalise(i int) Table {
	rest := Table{slices.Delete(slices.Clone(ft.Names), i, i+1), make([]float64, len(ft.p)/2)}
	for v := range rest.p {
		zero, one := ft.Selection(i, v)
		rest.p[v] = zero + one
	}
	return rest
}
