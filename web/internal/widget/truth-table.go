package widget

import (
	"slices"

	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// TruthTable shows one page of a truth table, with the counts behind each row.
type TruthTable struct {
	Table view.Table
	Turn  func(from int)
}

func (c *TruthTable) hasScant() bool {
	return slices.ContainsFunc(c.Table.Rows, func(row view.TableRow) bool { return row.Scant })
}
