package sink

import (
	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/score"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// TruthTables returns, for each place in the order, the truth table over all
// earlier variables. From the last place to the first, it shows visit the cells
// behind the table, which last until visit returns.
func TruthTables(data *dataset.Dataset, order []int, visit func(place int, cells []score.Cell), progress result.Progress) []model.Table {
	// With the first cause on the highest bit, the sink is always on bit 0.
	table := newFrequencies(data, order)
	cells := make([]score.Cell, len(table))
	// The table with k inputs starts at 2^k. Unlike bytes.Repeat, make keeps small ones off the heap.
	outputs := make([]byte, 1<<len(order))
	for k := len(order) - 1; k >= 0; k-- {
		table = table.removeLowest(cells)
		findTruthTable(outputs[1<<k:2<<k], cells[:len(table)])
		visit(k, cells[:len(table)])
		progress.Report(roundsDone(k, len(order)))
	}
	all, tables := model.Table(outputs), make([]model.Table, len(order))
	for k := range tables {
		tables[k] = all[1<<k : 2<<k]
	}
	return tables
}

// removeLowest sums bit 0 out in place, and puts that variable's margin under each
// remaining entry in cells.
func (f frequencies) removeLowest(cells []score.Cell) frequencies {
	last := -1
	for _, e := range f {
		assignment, margin := e.pattern()>>1, e.count()*(int64(e.pattern()&1)*2-1)
		if last >= 0 && cells[last].Assignment == assignment {
			cells[last].Margin += margin
			f[last] += entry(e.count())
		} else {
			last++
			f[last], cells[last] = newEntry(assignment, e.count()), score.Cell{Assignment: assignment, Margin: margin}
		}
	}
	return f[:last+1]
}

// findTruthTable is the paper's Figure 5.
func findTruthTable(table []byte, cells []score.Cell) {
	if len(cells) < len(table) {
		table[0] = model.Void
		for filled := 1; filled < len(table); filled *= 2 {
			copy(table[filled:], table[:filled])
		}
	}
	for _, cell := range cells {
		table[cell.Assignment] = '0' + byte(uint64(-cell.Margin)>>63) // 1 if the margin is positive
	}
}
