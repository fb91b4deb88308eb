package result

import (
	"math"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// Scant reports whether a row of a truth table was observed, but fewer than 10
// times, which is too few to trust its value.
func Scant(c dataset.Counts) bool { return c.Total() > 0 && c.Total() < 10 }

// Rate says how often the observations in one row of a table contradict it.
type Rate struct {
	// Row is the position in Variable.Table.
	Row          int
	Observations int64
	Rate         float64
	// Interval is Wilson's. It passes 0.5 if the row's value itself is in doubt.
	Interval Interval
}

// Rates returns the rates of the observed rows among rows from to to-1. The
// range may reach beyond the table.
func (v Variable) Rates(from, to int) []Rate {
	rates := []Rate{}
	for row := max(from, 0); row < min(to, len(v.Counts)); row++ {
		if c := v.Counts[row]; c.Total() > 0 {
			rate := float64(min(c.Zeros, c.Ones)) / float64(c.Total())
			rates = append(rates, Rate{row, c.Total(), rate, wilson(rate, float64(c.Total()))})
		}
	}
	return rates
}

func wilson(rate, observations float64) Interval {
	const z = 1.959964
	pull := z * z / observations
	high := (rate + pull/2 + math.Sqrt(pull*rate*(1-rate)+pull*pull/4)) / (1 + pull)
	// The product of the two ends is known, which gives an exact 0 for a rate of 0.
	return Interval{Low: rate * rate / (1 + pull) / high, High: high}
}
