package classroom

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/exercise"
)

// Counts shows a sheet's frequency table, to be worked by hand.
type Counts struct{ Of *exercise.Sheet }

func (c *Counts) length(count int64) float64 {
	return float64(count) / float64(slices.Max(c.Of.Counts))
}
