package checks

import (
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
	// margins lists the leads of the majorities, smallest first.
	margins []margin
}

type margin struct{ lead, rows float64 }

func newNoiseLikelihood(counts []dataset.Counts) noiseLikelihood {
	var l noiseLikelihood
	var small [64]int
	var large []float64
	for _, c := range counts {
		if c.Total() > 0 {
			l.total += float64(c.Total())
			l.minority += float64(min(c.Zeros, c.Ones))
			if lead := max(c.Zeros-c.Ones, c.Ones-c.Zeros); lead < int64(len(small)) {
				small[lead]++
			} else {
				large = append(large, float64(lead))
			}
		}
	}
	for lead, rows := range small {
		if rows > 0 {
			l.margins = append(l.margins, margin{float64(lead), float64(rows)})
		}
	}
	slices.Sort(large)
	for _, lead := range large {
		l.margins = append(l.margins, margin{lead, 1})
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
	surplus := func(rate float64) float64 {
		_, flips := l.at(rate)
		return flips - rate*l.total
	}
	least := l.minority / l.total
	if least == 0 || least == 0.5 {
		return boundary(least, 0.5, surplus)
	}
	// The surplus at the least rate is a step that falls short of the peak.
	step := surplus(least) / l.total
	if step <= 1e-15*least {
		return least
	}
	for ; least+2*step < 0.5; step *= 2 {
		if surplus(least+2*step) <= 0 {
			return boundary(least, least+2*step, surplus)
		}
	}
	return boundary(least, 0.5, surplus)
}

// NoiseInterval returns the 95% likelihood interval of a variable's noise rate,
// widened if need be to hold the share of observations in a minority.
func NoiseInterval(counts []dataset.Counts) result.Interval {
	const halfChiSquare95 = 1.920729
	l := newNoiseLikelihood(counts)
	peak := l.peak()
	top, _ := l.at(peak)
	plausible := func(rate float64) float64 {
		// The root of the drop is nearly linear in the rate, which suits false position.
		logLikelihood, _ := l.at(rate)
		return math.Sqrt(halfChiSquare95) - math.Sqrt(max(0, top-logLikelihood))
	}
	return result.Interval{Low: min(boundary(peak, 0, plausible), l.minority/l.total), High: boundary(peak, 0.5, plausible)}
}
