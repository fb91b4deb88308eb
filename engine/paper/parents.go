package paper

import (
	"github.com/bexsam/bexsam-playground/engine/internal/constraint"
	"github.com/bexsam/bexsam-playground/engine/internal/score"
)

// chooseParents returns the columns that best explain the last of order, given
// its cells over all the others.
func chooseParents(total int64, cells []score.Cell, order []int, known *constraint.Constraints) []int {
	k := len(order) - 1
	var required, forbidden uint32
	for i, column := range order[:k] {
		if known.Required(column, order[k]) {
			required |= 1 << (k - 1 - i)
		} else if !known.Allowed(column, order[k]) {
			forbidden |= 1 << (k - 1 - i)
		}
	}
	chosen := score.Parents(total, cells, k, required, forbidden)
	var parents []int
	for i, column := range order[:k] {
		if chosen>>(k-1-i)&1 == 1 {
			parents = append(parents, column)
		}
	}
	return parents
}
