package view

import (
	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Table is one page of a truth table.
type Table struct {
	Inputs []Name
	Output Name
	Rows   []TableRow
	Paging Paging
	// NextObserved is the first row of the next page that is not all void, if
	// that is not simply the next page, and otherwise 0.
	NextObserved int
}

// TableRow is one assignment of a table's inputs.
type TableRow struct {
	Inputs      []int
	Value       string
	Void        bool
	Zeros, Ones string
}

// Paging is a window on a long list.
type Paging struct{ From, Size, Total int }

// To returns the position after the last item shown.
func (p Paging) To() int { return min(p.From+p.Size, p.Total) }

// Last returns the From of the last page.
func (p Paging) Last() int { return (p.Total - 1) / p.Size * p.Size }

// Label says which items are shown.
func (p Paging) Label() string {
	return explain.Count(int64(p.From+1)) + "–" + explain.Count(int64(p.To())) + " of " + explain.Count(int64(p.Total))
}

// ParentPage cuts a page out of a variable's table over its parents.
func ParentPage(v result.Variable, from int) protocol.TablePage {
	to := min(from+protocol.TablePageRows, len(v.Table))
	page := protocol.TablePage{From: from, Table: v.Table[from:to], Counts: v.Counts[from:to]}
	for row := to; row < len(v.Table) && page.NextObserved == 0; row++ {
		if v.Table[row] != model.Void {
			page.NextObserved = row
		}
	}
	return page
}

// Table lays out a page of the table of output over inputs.
func (n Namer) Table(output string, inputs []string, page protocol.TablePage) Table {
	const size = protocol.TablePageRows
	table := Table{Inputs: n.Names(inputs), Output: n.Name(output), Paging: Paging{page.From, size, 1 << len(inputs)}}
	if page.NextObserved >= page.From+2*size {
		table.NextObserved = page.NextObserved / size * size
	}
	for i, counts := range page.Counts {
		row := TableRow{
			Value: string(page.Table[i : i+1]), Void: page.Table[i] == model.Void,
			Zeros: explain.Count(counts.Zeros), Ones: explain.Count(counts.Ones),
		}
		if row.Void {
			row.Value = "void"
		}
		for bit := len(inputs) - 1; bit >= 0; bit-- {
			row.Inputs = append(row.Inputs, (page.From+i)>>bit&1)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
