package paper

import (
	"bytes"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/constraint"
	"github.com/bexsam/bexsam-playground/engine/internal/score"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// findFunctions returns, for each place in the order, the truth table over all
// earlier variables and the columns chosen as parents.
func findFunctions(data *dataset.Dataset, order []int, known *constraint.Constraints, progress result.Progress) ([]model.Table, [][]int) {
	// With the first cause on the highest bit, the sink is always on bit 0.
	position := make([]int, len(order))
	for i, column := range order {
		position[column] = len(order) - 1 - i
	}
	table := newFrequencies(data, position)
	scratch := make(frequencies, len(table))
	cells := make([]score.Cell, 0, len(table))
	tables, parents := make([]model.Table, len(order)), make([][]int, len(order))
	for k := len(order) - 1; k >= 0; k-- {
		cells = appendSelections(cells[:0], table)
		tables[k] = findTruthTable(cells, k)
		var required, forbidden uint32
		for i, column := range order[:k] {
			if known.Required(column, order[k]) {
				required |= 1 << (k - 1 - i)
			} else if !known.Allowed(column, order[k]) {
				forbidden |= 1 << (k - 1 - i)
			}
		}
		chosen := score.Parents(data.Total(), cells, k, required, forbidden)
		for i, column := range order[:k] {
			if chosen>>(k-1-i)&1 == 1 {
				parents[k] = append(parents[k], column)
			}
		}
		table = table.marginalise(0, scratch)
		progress.Report(roundsDone(k, len(order)))
	}
	return tables, parents
}

// appendSelections adds a cell for each observed selection of the variable on bit 0.
func appendSelections(cells []score.Cell, table frequencies) []score.Cell {
	for _, e := range table {
		cell := score.Cell{Assignment: e.pattern() >> 1, Margin: e.count() * (int64(e.pattern()&1)*2 - 1)}
		if last := len(cells) - 1; last >= 0 && cells[last].Assignment == cell.Assignment {
			cells[last].Margin += cell.Margin
		} else {
			cells = append(cells, cell)
		}
	}
	return cells
}

// findTruthTable is the paper's Figure 5.
func findTruthTable(cells []score.Cell, inputs int) model.Table {
	table := bytes.Repeat([]byte{model.Void}, 1<<inputs)
	for _, cell := range cells {
		table[cell.Assignment] = '0'
		if cell.Margin > 0 {
			table[cell.Assignment] = '1'
		}
	}
	return model.Table(table)
}
