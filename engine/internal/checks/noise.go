package checks

import (
	"maps"
	"math"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// noiseLikelihood is the likelihood of one noise rate when each row of the table
// may hold either value. Counting minorities alone would put the rate too low,
// because in a small row the flipped observations can be the majority.
type noiseLikelihood struct {
	total, minority float64
	// margins lists each distinct lead of a majority, smallest first.
	margins []margin
}

type margin struct{ lead, rows float64 }

func newNoiseLikelihood(counts []dataset.Counts) noiseLikelihood {
	var l noiseLikelihood
	rows := map[int64]int{}
	for _, c := range counts {
		if c.Total() > 0 {
			l.total += float64(c.Total())
			l.minority += float64(min(c.Zeros, c.Ones))
			rows[max(c.Zeros-c.Ones, c.Ones-c.Zeros)]++
		}
	}
	for _, lead := range slices.Sorted(maps.Keys(rows)) {
		l.margins = append(l.margins, margin{float64(lead), float64(rows[lead])})
	}
	return l
}

// at returns the log likelihood of a rate in (0, 0.5], and the flips expected
// at that rate given the counts.
func (l noiseLikelihood) at(rate float64) (logLikelihood, flips float64) {
	const negligible = 1e-18
	logOdds := math.Log(rate / (1 - rate))
	logLikelihood, flips = l.minority*logOdds+l.total*math.Log1p(-rate), l.minority
	for _, m := range l.margins {
		oddsOfWrong := math.Exp(m.lead * logOdds)
		if oddsOfWrong < negligible {
			break
		}
		logLikelihood += m.rows * math.Log1p(oddsOfWrong)
		flips += m.rows * m.lead * oddsOfWrong / (1 + oddsOfWrong)
	}
	return logLikelihood, flips
}

// peak returns the likeliest rate, which is above 0 if only by rounding.
func (l noiseLikelihood) peak() float64 {
	return boundary(l.minority/l.total, 0.5, func(rate float64) bool {
		_, flips := l.at(rate)
		return flips > rate*l.total
	})
}

// boundary returns the point between inside and outside at which holds turns false.
func boundary(inside, outside float64, holds func(float64) bool) float64 {
	for range 50 {
		if middle := (inside + outside) / 2; holds(middle) {
			inside = middle
		} else {
			outside = middle
		}
	}
	return (inside + outside) / 2
}

// NoiseInterval returns the 95% likelihood interval of a variable's noise rate,
// widened if need be to hold the share of observations in a minority.
func NoiseInterval(counts []dataset.Counts) result.Interval {
	const halfChiSquare95 = 1.920729
	l := newNoiseLikelihood(counts)
	peak := l.peak()
	top, _ := l.at(peak)
	plausible := func(rate float64) bool {
		logLikelihood, _ := l.at(rate)
		return logLikelihood >= top-halfChiSquare95
	}
	return result.Interval{Low: min(boundary(peak, 0, plausible), l.minority/l.total), High: boundary(peak, 0.5, plausible)}
}
