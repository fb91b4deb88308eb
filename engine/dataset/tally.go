package dataset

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
func (d *Dataset) TallyRange(v int, given []int, from, to int) []Counts {
	counts := make([]Counts, to-from)
	for _, row := range d.rows {
		index := row.Pattern.Index(given)
		if index < from || index >= to {
			continue
		}
		if row.Pattern.Bit(v) == 1 {
			counts[index-from].Ones += row.Count
		} else {
			counts[index-from].Zeros += row.Count
		}
	}
	return counts
}
