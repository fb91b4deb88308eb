package bestfit

import "math"

// prior is the log prior weight of one parent set, by its size. It never rises.
type prior []float64

// newPrior gives each parent the stated odds, at most even. The first parent's
// lie halfway to those of an empty graph, so that a fair coin among densely
// linked variables does not gain a parent by a little luck.
func newPrior(variables int, odds float64) prior {
	each := math.Log(min(odds, 1))
	first := (each + math.Log(emptyOdds(variables))) / 2
	weights := make(prior, variables)
	for k := 1; k < variables; k++ {
		weights[k] = first + float64(k-1)*each
	}
	return weights
}

// emptyOdds are the odds of an edge before any has been seen.
func emptyOdds(variables int) float64 { return 1 / (math.E * float64(max(variables-1, 1))) }

// firstPrior serves until a graph shows how dense the edges are.
func firstPrior(variables int) prior { return newPrior(variables, 2/float64(variables+2)) }

// learntPrior takes the odds of an edge from a graph found in so many rows
// (empirical Bayes). No fixed odds are calibrated for both sparse and dense
// graphs. Variables close to a coin toss are left out, as their edges are hidden.
func (p *problem) learntPrior(g graph, rows int64) prior {
	const (
		margin        = 10 // how much better than a fair coin a variable must score
		imaginaryGaps = 12 // pairs without an edge, which keep a small graph cautious
	)
	var telling set
	for v, f := range g {
		if f.score-p.prior[f.parents.size()] > margin-float64(rows)*math.Ln2 {
			telling = telling.with(v)
		}
	}
	edges, gaps := imaginaryGaps*emptyOdds(len(g)), float64(imaginaryGaps)
	for v := range telling.members() {
		telling = telling.without(v)
		for u := range telling.members() {
			if g[v].parents.has(u) || g[u].parents.has(v) {
				edges++
			} else if p.allowed[v].has(u) || p.allowed[u].has(v) {
				gaps++
			}
		}
	}
	return newPrior(len(g), edges/gaps)
}
