package exercise

import (
	"fmt"
	"math"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// at returns the evidence of the same model and seed at another number of rows,
// or nil for a model too large to fit again and again.
func (e *evidence) at(rows int) *evidence {
	const maxVariables = 6
	if _, known := e.resized[rows]; !known && len(e.Truth.Variables) <= maxVariables {
		// The scenario has been fitted once, and an error would only leave nil.
		e.resized[rows], _ = gather(withGenerator(e.scenario, func(g *scenario.Generator) { g.Rows = rows }))
	}
	return e.resized[rows]
}

// poseEnoughRows needs the estimate to start wrong, come right and stay right.
func poseEnoughRows(e *evidence, _ Question) *posed {
	var options []string
	var right []bool
	for _, rows := range []int{10, 100, 1000, 10_000} {
		sample := e.at(rows)
		if sample == nil {
			return nil
		}
		options = append(options, explain.Count(int64(rows)))
		right = append(right, !slices.ContainsFunc(e.names, func(name string) bool { return !sample.hasTrueParents(name) }))
	}
	first := slices.Index(right, true)
	if first < 1 || slices.Contains(right[first:], false) {
		return nil
	}
	return choice("Keep the seed and the method. What is the smallest of these numbers of rows that gives exactly the true arrows?",
		options, options[first:first+1],
		"With "+options[first-1]+" rows the graph is wrong. With "+options[first]+" it is right: "+e.arrows()+".",
		"Try each number in turn. No arrow may be missing, extra or reversed.")
}

func posePrecision(e *evidence, q Question) *posed {
	var widths []float64
	for _, rows := range []int{1000, 10_000} {
		sample := e.at(rows)
		if sample == nil || !sample.hasTrueParents(q.Variable) {
			return nil
		}
		interval := sample.estimated(q.Variable).NoiseInterval
		widths = append(widths, 100*(interval.High-interval.Low))
	}
	options := []string{"About as wide", "About a third as wide", "About a tenth as wide"}
	for i, factor := range []float64{1, 3, 10} {
		if math.Abs(math.Log(widths[0]/widths[1]/factor)) < 0.25 {
			return choice("Go from 1,000 rows to 10,000. What becomes of the range given for the noise rate of "+q.Variable+"?",
				options, options[i:i+1], fmt.Sprintf("Its width goes from %.1f points to %.1f.", widths[0], widths[1]),
				"At each size, subtract the low end of the range from the high end.")
		}
	}
	return nil
}
