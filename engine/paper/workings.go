package paper

import (
	"math"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// Workings is one variable's MI_s, term by term.
type Workings struct {
	// Selections holds the N selections that were observed, by ascending Index.
	Selections []Selection
	// Rarer counts the observations that take their selection's rarer value, and
	// Rate is their share of all observations.
	Rarer int64
	Rate  float64
	// Sum is the total of the selections' terms.
	Sum float64
	// Score is MI_s: 2^(d−1)/N times Sum, over the number of observations.
	Score float64
}

// Selection is one assignment of the other variables.
type Selection struct {
	// Index is the assignment as by dataset.Pattern.Index.
	Index int
	// Counts are those of the variable under it.
	Counts dataset.Counts
	// Expected is the count that the rarer value would have at the overall Rate.
	Expected float64
	// Term is Σ count·ln(count/expected) over the rarer and the commoner value.
	Term float64
}

// WorkOut shows how Fit scores a column in the round in which only it and the
// given columns remain. All must be distinct columns of data. Its error is a
// *TooManyVariablesError, if they number more than MaxVariables.
func WorkOut(data *dataset.Dataset, column int, given []int) (*Workings, error) {
	if len(given) >= MaxVariables {
		return nil, &TooManyVariablesError{len(given) + 1}
	}
	w := &Workings{Selections: observedSelections(data, column, given)}
	for _, s := range w.Selections {
		w.Rarer += min(s.Counts.Zeros, s.Counts.Ones)
	}
	w.Rate = float64(w.Rarer) / float64(data.Total())
	for i := range w.Selections {
		s := &w.Selections[i]
		s.Expected = float64(s.Counts.Total()) * w.Rate
		sorted := split{min(s.Counts.Zeros, s.Counts.Ones), max(s.Counts.Zeros, s.Counts.Ones)}
		if sorted.minority == 0 {
			s.Term = -float64(sorted.majority) * math.Log1p(-w.Rate)
		} else {
			s.Term = max(0, sorted.divergence(w.Rate))
		}
		w.Sum += s.Term
	}
	w.Score = math.Ldexp(w.Sum/float64(data.Total())/float64(len(w.Selections)), len(given))
	return w, nil
}

func observedSelections(data *dataset.Dataset, column int, given []int) []Selection {
	table := make(frequencies, len(data.Rows()))
	for i, row := range data.Rows() {
		table[i] = newEntry(uint32(row.Pattern.Index(given)<<1|row.Pattern.Bit(column)), row.Count)
	}
	slices.Sort(table)
	var selections []Selection
	for _, e := range table {
		if index := int(e.pattern() >> 1); len(selections) == 0 || selections[len(selections)-1].Index != index {
			selections = append(selections, Selection{Index: index})
		}
		if counts := &selections[len(selections)-1].Counts; e.pattern()&1 == 0 {
			counts.Zeros += e.count()
		} else {
			counts.Ones += e.count()
		}
	}
	return selections
}
