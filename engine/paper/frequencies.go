package paper

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// entry is one row of a frequency table: a pattern above a count, so that
// entries sort by pattern. MaxVariables and dataset.MaxTotal fill its 64 bits.
type entry uint64

const countBits = 64 - MaxVariables

func newEntry(pattern uint32, count int64) entry { return entry(pattern)<<countBits | entry(count) }

func (e entry) pattern() uint32 { return uint32(e >> countBits) }
func (e entry) count() int64    { return int64(e & (1<<countBits - 1)) }

// frequencies is the paper's FT without its empty cells, in ascending order.
type frequencies []entry

// newFrequencies returns the table in which column c is bit position[c].
func newFrequencies(data *dataset.Dataset, position []int) frequencies {
	var moved [MaxVariables / 8][256]uint32
	for column, bit := range position {
		for value := range 256 {
			moved[column/8][value] |= uint32(value>>(column%8)&1) << bit
		}
	}
	table := make(frequencies, len(data.Rows()))
	for i, row := range data.Rows() {
		p := row.Pattern[0]
		table[i] = newEntry(moved[0][uint8(p)]|moved[1][uint8(p>>8)]|moved[2][uint8(p>>16)], row.Count)
	}
	slices.Sort(table)
	return table
}

// marginalise sums one bit out and moves the higher bits down. It overwrites
// both f and scratch, which must be as long as f.
func (f frequencies) marginalise(bit int, scratch frequencies) frequencies {
	// The entries with the bit clear stay sorted, as do those with it set. The
	// former fill scratch from the front, the latter from the back.
	below := uint32(1)<<bit - 1
	zeros, ones := 0, len(f)-1
	for _, e := range f {
		p := e.pattern()
		e = newEntry(p>>1&^below|p&below, e.count())
		scratch[zeros], scratch[ones] = e, e
		value := int(p >> bit & 1)
		zeros, ones = zeros+1-value, ones-value
	}
	merged := f[:0]
	for i, j := 0, len(f)-1; i < zeros || j >= zeros; {
		var e entry
		if j < zeros || i < zeros && scratch[i] < scratch[j] {
			e, i = scratch[i], i+1
		} else {
			e, j = scratch[j], j-1
		}
		if last := len(merged) - 1; last >= 0 && merged[last].pattern() == e.pattern() {
			merged[last] += entry(e.count())
		} else {
			merged = append(merged, e)
		}
	}
	return merged
}
