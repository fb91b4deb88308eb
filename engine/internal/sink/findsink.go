// Package sink is the paper's algorithm as published: it removes one sink after
// another, and reads off each one's truth table over all that remain.
package sink

import (
	"math/bits"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/constraint"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// Order removes one sink after another. It returns the columns from causes
// to effects, and the rounds from the first sink removed.
func Order(data *dataset.Dataset, known *constraint.Constraints, progress result.Progress) ([]int, []result.Step) {
	names := data.Names()
	// order[:k] holds the k columns that remain, and the sinks fill it from the end.
	order := make([]int, len(names))
	for column := range order {
		order[column] = column
	}
	// Column c is bit c, so the rows are already in order.
	rows := data.Rows()
	table, scratch := make(frequencies, len(rows)), make(frequencies, len(rows))
	for i := range table {
		table[i] = newEntry(uint32(rows[i].Pattern[0]), rows[i].Count)
	}
	information := newSortedInformation(data.Total(), len(names), len(table))
	steps, unused := make([]result.Step, len(names)), make(result.Scores, len(names)*(len(names)+1)/2)
	for round := range steps {
		k, step := len(names)-round, &steps[round]
		step.Scores, step.Barred, unused = unused[:k:k], []string{}, unused[k:]
		var eligible uint32
		for bit, column := range order[:k] {
			step.Scores[bit].Variable = names[column]
			if slices.ContainsFunc(order[:k], func(other int) bool { return known.MustPrecede(column, other) }) {
				step.Barred = append(step.Barred, names[column])
			} else {
				eligible |= 1 << bit
			}
		}
		// A lone variable has nothing to depend on, and keeps a score of zero.
		if k > 1 {
			information.fill(step.Scores, table)
		}
		var sink int
		sink, step.Tied = findSink(step.Scores, eligible)
		column := order[sink]
		copy(order[sink:], order[sink+1:k])
		order[k-1], step.Sink = column, names[column]
		if k > 2 {
			table = table.marginalise(sink, scratch)
		}
		progress.Report(roundsDone(k-1, len(names)))
	}
	return order, steps
}

// roundsDone returns the share of the work that is done when some rounds are
// left, given that a round's cost grows with the variables in it.
func roundsDone(left, rounds int) float64 {
	return 1 - float64(left*left)/float64(rounds*rounds)
}

// findSink returns the place of the lowest score among those whose bit is set in
// eligible, ties going to the name that sorts last, and the others in that tie.
func findSink(scores result.Scores, eligible uint32) (sink int, tied []string) {
	// Far above the rounding of a score, and far below its sampling error.
	const relativeTolerance, absoluteTolerance = 1e-9, 1e-18
	sink = bits.TrailingZeros32(eligible)
	for i, score := range scores {
		if eligible>>i&1 == 1 && score.Value < scores[sink].Value {
			sink = i
		}
	}
	lowest := scores[sink].Value
	inTie := func(i int) bool {
		return eligible>>i&1 == 1 && scores[i].Value-lowest <= relativeTolerance*lowest+absoluteTolerance
	}
	for i, score := range scores {
		if inTie(i) && score.Variable > scores[sink].Variable {
			sink = i
		}
	}
	tied = []string{}
	for i, score := range scores {
		if inTie(i) && i != sink {
			tied = append(tied, score.Variable)
		}
	}
	slices.Sort(tied)
	return sink, tied
}
