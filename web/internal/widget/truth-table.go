package widget

import "github.com/bexsam/bexsam-playground/web/internal/view"

// TruthTable shows one page of a truth table, with the counts behind each row.
type TruthTable struct {
	Table view.Table
	Turn  func(from int)
}
