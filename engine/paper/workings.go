package paper

import (
	"math"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/sink"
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
	w := new(Workings)
	for index, counts := range sink.Selections(data, column, given) {
		w.Selections = append(w.Selections, Selection{Index: index, Counts: counts})
		w.Rarer += min(counts.Zeros, counts.Ones)
	}
	w.Rate = float64(w.Rarer) / float64(data.Total())
	for i := range w.Selections {
		s := &w.Selections[i]
		s.Expected = float64(s.Counts.Total()) * w.Rate
		rarer, commoner := min(s.Counts.Zeros, s.Counts.Ones), max(s.Counts.Zeros, s.Counts.Ones)
		if rarer == 0 {
			s.Term = -float64(commoner) * math.Log1p(-w.Rate)
		} else {
			s.Term = max(0, sink.Divergence(rarer, commoner, w.Rate))
		}
		w.Sum += s.Term
	}
	w.Score = math.Ldexp(w.Sum/float64(data.Total())/float64(len(w.Selections)), len(given))
	return w, nil
}
