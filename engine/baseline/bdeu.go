package baseline

import (
	"math"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// equivalentSampleSize is the weight of BDeu's prior, in observations.
const equivalentSampleSize = 1

// family is a variable and a set of parents.
type family struct {
	child   int
	parents dataset.Pattern
}

// scorer remembers what each further parent adds to a family's log BDeu score.
type scorer struct {
	counts *counter
	// known is NaN for a parent that has not been tried.
	known map[family][]float64
}

// gains returns a function that gives the rise in score when child gets one parent more.
func (s scorer) gains(child int, parents []int) func(added int) float64 {
	key := family{child: child}
	for _, parent := range parents {
		key.parents = key.parents.With(parent, 1)
	}
	known := s.known[key]
	if known == nil {
		known = make([]float64, len(s.counts.columns))
		for v := range known {
			known[v] = math.NaN()
		}
		s.known[key] = known
		s.counts.work.spend(128 * len(known)) // a high price, which bounds the memory
	}
	return func(added int) float64 {
		if math.IsNaN(known[added]) {
			tables := s.counts.cross(added, child, parents)
			known[added] = bdeuGain(tables, math.Ldexp(equivalentSampleSize, -len(parents)))
			s.counts.work.spend(64 * len(tables))
		}
		return known[added]
	}
}

// bdeuGain returns the rise in score when each table, which has the given share
// of the prior, is counted as two rows instead of one.
func bdeuGain(tables []crossTable, prior float64) (gain float64) {
	whole, half := rowScore(prior), rowScore(prior/2)
	for _, t := range tables {
		gain += half(t[0][0], t[0][1]) + half(t[1][0], t[1][1]) - whole(t[0][0]+t[1][0], t[0][1]+t[1][1])
	}
	return gain
}

// rowScore returns the log marginal likelihood of a row's counts under Beta(prior/2, prior/2).
func rowScore(prior float64) func(zeros, ones int64) float64 {
	ofRow, ofCell := logGamma(prior), logGamma(prior/2)
	rising := func(start, ofStart float64, steps int64) float64 {
		if steps == 0 {
			return 0
		}
		return logGamma(start+float64(steps)) - ofStart
	}
	return func(zeros, ones int64) float64 {
		return rising(prior/2, ofCell, zeros) + rising(prior/2, ofCell, ones) - rising(prior, ofRow, zeros+ones)
	}
}

func logGamma(x float64) float64 {
	value, _ := math.Lgamma(x)
	return value
}
