package bestfit

import (
	"math"
	"math/bits"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/score"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// maxExact is the most variables for which every graph is considered. Each
// further one would triple the time.
const maxExact = 12

// exact solves a problem by dynamic programming over subsets, held as bit masks:
// the best graph as in Silander and Myllymäki (2006), and the sum over orders as
// in Koivisto and Sood (2004).
type exact struct {
	*problem
	tables marginals
	counts []dataset.Counts
	// These are by variable and squeezed parents, and leave out the prior. The
	// evidence of a family that cannot matter is Impossible.
	ceilings [][]int64
	evidence [][]float64
}

// newExact returns a search under the prior learnt from a first optimum.
func newExact(p *problem, progress result.Progress) *exact {
	e := &exact{problem: p, tables: newMarginals(p), counts: make([]dataset.Counts, 1<<len(p.columns)/2)}
	e.ceilings = e.newCeilings(progress)
	for range p.columns {
		e.evidence = append(e.evidence, slices.Repeat([]float64{score.Impossible}, len(e.counts)))
	}
	e.scoreContenders(0)
	e.adopt(p.learntPrior(e.optimum(), p.data.Total()))
	return e
}

// adopt changes the prior, and scores the families that have any probability under it.
func (e *exact) adopt(next prior) {
	e.prior = next
	// The graphs left out have less than e⁻²⁰ of the weight, even if every pair of an
	// order and a graph lies just below the margin.
	margin := 20.0
	for earlier := range e.columns {
		margin += math.Log(float64(earlier+1)) + float64(earlier)*math.Ln2
	}
	e.scoreContenders(margin)
}

// scoreOf returns the score of a family, which is Impossible if it cannot matter.
func (e *exact) scoreOf(v int, parents set) float64 {
	return e.evidence[v][squeeze(v, int(parents.low))] + e.prior[parents.size()]
}

// scores returns the score of v with each squeezed set of parents.
func (e *exact) scores(v int) []float64 {
	scores := make([]float64, len(e.evidence[v]))
	for i, evidence := range e.evidence[v] {
		scores[i] = evidence + e.prior[bits.OnesCount(uint(i))]
	}
	return scores
}

// canFollow reports whether v may come straight after the variables s.
func (e *exact) canFollow(v, s int) bool { return int(e.after[v].low)&^s == 0 }

// bestSubset returns the subset of the squeezed set i that scores highest. Of
// equal subsets, the one without the last name wins.
func (e *exact) bestSubset(v, i int) family {
	scores, best := e.scores(v), make([]int, i+1)
	for s := 0; ; s = (s - i) & i {
		best[s] = s
		for rest := s; rest != 0; rest &= rest - 1 {
			if subset := best[s&^(rest&-rest)]; scores[subset] >= scores[best[s]]-e.tolerance {
				best[s] = subset
			}
		}
		if s == i {
			return family{set{low: uint64(spread(v, best[i]))}, scores[best[i]]}
		}
	}
}

// optimum returns the best graph. Of equally good sinks, the last by name wins.
func (e *exact) optimum() graph {
	d := len(e.columns)
	within := make([][]float64, d)
	for v := range within {
		within[v] = e.scores(v)
		subsetMaxima(within[v])
	}
	totals, sinks := make([]float64, 1<<d), make([]int, 1<<d)
	for s := 1; s < len(totals); s++ {
		top := score.Impossible
		for untried := s; untried != 0; {
			v := bits.Len(uint(untried)) - 1
			untried ^= 1 << v
			if total := totals[s^1<<v] + within[v][squeeze(v, s)]; total > top+e.tolerance && e.canFollow(v, s) {
				top, sinks[s] = total, v
			}
		}
		totals[s] = top
	}
	g := make(graph, d)
	for s := len(totals) - 1; s > 0; s ^= 1 << sinks[s] {
		g[sinks[s]] = e.bestSubset(sinks[s], squeeze(sinks[s], s))
	}
	return g
}

// posterior returns the probability of each edge, indexed by cause and then effect.
func (e *exact) posterior() [][]float64 {
	d := len(e.columns)
	all := 1<<d - 1
	sums := make([][]float64, d)
	for v := range sums {
		sums[v] = e.scores(v)
		subsetSums(sums[v])
	}
	// heads[s] sums over the orders of s as a start, and tails[s] over the ways to go on.
	heads, tails := make([]float64, all+1), make([]float64, all+1)
	for s := 1; s <= all; s++ {
		head, tail, start := score.Impossible, score.Impossible, all-s
		for rest := s; rest != 0; rest &= rest - 1 {
			v := bits.TrailingZeros(uint(rest))
			if e.canFollow(v, s) {
				head = score.LogAdd(head, heads[s^1<<v]+sums[v][squeeze(v, s)])
			}
			if e.canFollow(v, start) {
				tail = score.LogAdd(tail, sums[v][squeeze(v, start)]+tails[start|1<<v])
			}
		}
		heads[s], tails[start] = head, tail
	}
	const negligible = -25
	edges := square(d)
	for v := range d {
		// Dividing by v's own total cancels the rounding of very large scores.
		total := 0.0
		for i, sum := range sums[v] {
			s := spread(v, i)
			logShare := heads[s] + sum + tails[s|1<<v] - heads[all]
			if logShare < negligible || !e.canFollow(v, s) {
				continue
			}
			share := math.Exp(logShare)
			total += share
			for u := range (set{low: uint64(s)}).members() {
				edges[u][v] -= share * math.Expm1(min(0, sums[v][squeeze(v, s^1<<u)]-sum))
			}
		}
		for u := range d {
			edges[u][v] /= total
		}
	}
	return edges
}
