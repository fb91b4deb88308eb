package experiment

import (
	"cmp"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// scoreTables returns F(TT) for an estimate by the paper's method: twice the ones
// shared by the true and the estimated full tables, over the ones in both, or 1 if
// there are none. It visits observed rows, not table cells, and so skips the voids.
func scoreTables(t *trial) float64 {
	columnsOf := func(names []string) (columns []int) {
		for _, name := range names {
			columns = append(columns, slices.Index(t.data.Names(), name))
		}
		return columns
	}
	// Sorted by their values in the estimated order, the rows of any cell are neighbours.
	type keyedRow struct {
		key int
		dataset.Row
	}
	order, rows := columnsOf(t.found.Order), make([]keyedRow, len(t.data.Rows()))
	for i, row := range t.data.Rows() {
		rows[i] = keyedRow{row.Pattern.Index(order), row}
	}
	slices.SortFunc(rows, func(a, b keyedRow) int { return cmp.Compare(a.key, b.key) })

	var shared, ones float64
	for place, estimate := range t.found.Variables {
		v := slices.Index(t.truth.Names(), estimate.Name)
		rule, parents, later := t.truth.Variables[v].Table, columnsOf(t.truth.ParentNames(v)), len(order)-place
		for i := 0; i < len(rows); {
			cell := rows[i].key >> later
			var seen, seenTrue int64
			for ; i < len(rows) && rows[i].key>>later == cell; i++ {
				seen += rows[i].Count
				seenTrue += rows[i].Count * int64(rule[rows[i].Pattern.Index(parents)]&1)
			}
			truth := float64(seenTrue) / float64(seen)
			ones += truth
			if estimate.FullTable[cell] == '1' {
				shared, ones = shared+truth, ones+1
			}
		}
	}
	if ones == 0 {
		return 1
	}
	return 2 * shared / ones
}
