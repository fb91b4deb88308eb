// Package dataset holds named binary variables and their frequency table.
package dataset

import (
	"errors"
	"fmt"
	"slices"
)

// The limits of a Dataset. Counts up to MaxTotal are exact in a float64.
const (
	MaxVariables = 128
	MaxTotal     = 1_000_000_000_000
)

// Row is one distinct observation and how often it occurred.
type Row struct {
	Pattern Pattern
	Count   int64
}

// Dataset is an immutable frequency table. It stores only the patterns that
// were observed, so its size does not depend on 2^d.
type Dataset struct {
	names []string
	rows  []Row
	total int64
}

// New returns the frequency table of rows, which may repeat patterns and come
// in any order. Rows with a count of zero are dropped. It fails unless there
// are 1 to MaxVariables distinct names and 1 to MaxTotal observations.
func New(names []string, rows []Row) (*Dataset, error) {
	if err := checkNames(names); err != nil {
		return nil, err
	}
	var unused Pattern
	for v := len(names); v < MaxVariables; v++ {
		unused = unused.With(v, 1)
	}
	var total int64
	for _, row := range rows {
		switch {
		case row.Count < 0:
			return nil, fmt.Errorf("a count is negative: %d", row.Count)
		case row.Count > MaxTotal-total:
			return nil, errors.New("the counts add up to more than 10^12")
		case row.Pattern[0]&unused[0] != 0 || row.Pattern[1]&unused[1] != 0:
			return nil, fmt.Errorf("a row has values beyond the %d named variables", len(names))
		}
		total += row.Count
	}
	if total == 0 {
		return nil, errors.New("there are no observations")
	}
	return &Dataset{names: slices.Clone(names), rows: merged(rows), total: total}, nil
}

func checkNames(names []string) error {
	if len(names) == 0 || len(names) > MaxVariables {
		return fmt.Errorf("there are %d variables; 1 to %d are supported", len(names), MaxVariables)
	}
	for v, name := range names {
		if slices.Contains(names[:v], name) {
			return fmt.Errorf("two variables are named %q", name)
		}
	}
	return nil
}

// merged sorts the rows, so that no estimate can depend on the order of the input.
func merged(rows []Row) []Row {
	sorted := slices.Clone(rows)
	slices.SortFunc(sorted, func(a, b Row) int { return a.Pattern.compare(b.Pattern) })
	distinct := sorted[:0]
	for _, row := range sorted {
		if last := len(distinct) - 1; last >= 0 && distinct[last].Pattern == row.Pattern {
			distinct[last].Count += row.Count
		} else if row.Count > 0 {
			distinct = append(distinct, row)
		}
	}
	return slices.Clone(distinct)
}

// Names returns the variables' names by column. The caller must not change them.
func (d *Dataset) Names() []string { return d.names }

// Rows returns the distinct observations in ascending order of pattern. The
// caller must not change them.
func (d *Dataset) Rows() []Row { return d.rows }

// Total returns the number of observations.
func (d *Dataset) Total() int64 { return d.total }
