package dataset

import "math/bits"

// Partial is a frequency table in which some values are missing.
type Partial struct {
	Names []string
	// Rows may repeat and come in any order.
	Rows []PartialRow
}

// PartialRow is a Row that lacks the variables marked in Missing. Its Pattern is 0 there.
type PartialRow struct {
	Row
	Missing Pattern
}

// MissingCells returns the number of missing values, with counts applied.
func (p *Partial) MissingCells() (cells int64) {
	for _, row := range p.Rows {
		for _, word := range row.Missing {
			cells += row.Count * int64(bits.OnesCount64(word))
		}
	}
	return cells
}
