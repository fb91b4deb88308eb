package dataset

import (
	"github.com/bexsam/bexsam-playground/engine/internal/gather"
)

// Counts says how often a variable was 0 and how often 1.
type Counts struct {
	Zeros int64 `json:"zeros"`
	Ones  int64 `json:"ones"`
}

// Total returns the number of observations counted.
func (c Counts) Total() int64 { return c.Zeros + c.Ones }

// Tally counts variable v under each of the 2^len(given) assignments of the
// given variables, indexed as by Pattern.Index.
func (d *Dataset) Tally(v int, given []int) []Counts {
	return d.TallyRange(v, given, 0, 1<<len(given))
}

// TallyRange returns entries from to to-1 of Tally without building the rest.
// At most 32 variables may be given.
func (d *Dataset) TallyRange(v int, given []int, from, to int) []Counts {
	counts := make([]Counts, to-from)
	gatherer := gather.New(given)
	for i := range d.rows {
		row := &d.rows[i]
		index := int(gatherer.Index((*[2]uint64)(&row.Pattern)))
		if index < from || index >= to {
			continue
		}
		ones := row.Count & -int64(row.Pattern[v>>6]>>(v&63)&1)
		c := &counts[index-from]
		c.Zeros, c.Ones = c.Zeros+row.Count-ones, c.Ones+ones
	}
	return counts
}
