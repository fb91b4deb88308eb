package bestfit

import (
	"math"
	"math/bits"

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
	// scores[v][s] is the score of v with parents s, and best[v][s] the subset of
	// s that scores highest.
	scores [][]float64
	best   [][]uint16
}

// newExact scores every family, under the prior learnt from a first optimum.
func newExact(p *problem, progress result.Progress) *exact {
	d := len(p.columns)
	e := &exact{problem: p, scores: make([][]float64, d), best: make([][]uint16, d)}
	tables := p.marginals()
	for v := range d {
		e.scores[v], e.best[v] = p.evidence(v, tables), make([]uint16, 1<<d)
		progress.Report(float64(v+1) / float64(d))
	}
	first := p.prior
	p.prior = make(prior, d)
	e.adopt(first)
	e.adopt(p.learntPrior(e.optimum(), p.data.Total()))
	return e
}

// evidence returns the score of v with each set of parents, before any prior.
func (p *problem) evidence(v int, tables [][]int64) []float64 {
	// A family this far below one of its subsets needs no more than an estimate.
	const irrelevant = 4
	scores, highest := make([]float64, len(tables)), make([]float64, len(tables))
	counts := make([]dataset.Counts, len(tables)/2)
	for s := range scores {
		scores[s], highest[s] = score.Impossible, score.Impossible
		parents := set{low: uint64(s)}
		if !parents.within(p.allowed[v]) || !p.required[v].within(parents) {
			continue
		}
		rival := score.Impossible
		for rest := s; rest != 0; rest &= rest - 1 {
			if other := highest[s&^(rest&-rest)]; other > rival {
				rival = other
			}
		}
		table, stride := tables[s|1<<v], strideOf(v, s)
		counts = counts[:len(table)/2]
		for i := range counts {
			at := i + i&-stride
			counts[i] = dataset.Counts{Zeros: table[at], Ones: table[at+stride]}
		}
		scores[s] = p.scorer.Family(counts, rival-irrelevant).Total()
		highest[s] = max(rival, scores[s])
	}
	return scores
}

// adopt changes the prior, and finds each set's best subset under the new one.
// Of equal subsets, the one without the last name wins.
func (e *exact) adopt(next prior) {
	for v, scores := range e.scores {
		best := e.best[v]
		for s := range scores {
			if s>>v&1 == 1 {
				continue
			}
			size := bits.OnesCount(uint(s))
			scores[s] += next[size] - e.prior[size]
			winner, top := uint16(s), scores[s]
			for rest := s; rest != 0; rest &= rest - 1 {
				if subset := best[s&^(rest&-rest)]; scores[subset] >= top-e.tolerance {
					winner, top = subset, scores[subset]
				}
			}
			best[s] = winner
		}
	}
	e.prior = next
}

// strideOf returns the distance between v's two values in the table of s and v.
func strideOf(v, s int) int { return 1 << bits.OnesCount(uint(s&(1<<v-1))) }

// marginals returns the frequency table of every subset of the variables.
func (p *problem) marginals() [][]int64 {
	d := len(p.columns)
	all := 1<<d - 1
	tables := make([][]int64, all+1)
	tables[all] = make([]int64, all+1)
	for _, row := range p.data.Rows() {
		cell := 0
		for v, column := range p.columns {
			cell |= row.Pattern.Bit(column) << v
		}
		tables[all][cell] += row.Count
	}
	for s := all - 1; s > 0; s-- {
		v := bits.TrailingZeros(^uint(s))
		larger, stride := tables[s|1<<v], strideOf(v, s)
		table := make([]int64, len(larger)/2)
		for i := range table {
			at := i + i&-stride
			table[i] = larger[at] + larger[at+stride]
		}
		tables[s] = table
	}
	return tables
}

// canFollow reports whether v may come straight after the variables s.
func (e *exact) canFollow(v, s int) bool {
	return s>>v&1 == 0 && e.after[v].within(set{low: uint64(s)})
}

// optimum returns the best graph. Of equally good sinks, the last by name wins.
func (e *exact) optimum() graph {
	d := len(e.columns)
	totals, sinks := make([]float64, 1<<d), make([]int, 1<<d)
	for s := 1; s < len(totals); s++ {
		totals[s] = score.Impossible
		for v := d - 1; v >= 0; v-- {
			if rest := s ^ 1<<v; e.canFollow(v, rest) {
				if total := totals[rest] + e.scores[v][e.best[v][rest]]; total > totals[s]+e.tolerance {
					totals[s], sinks[s] = total, v
				}
			}
		}
	}
	g := make(graph, d)
	for s := len(totals) - 1; s > 0; {
		v := sinks[s]
		s ^= 1 << v
		g[v] = family{set{low: uint64(e.best[v][s])}, e.scores[v][e.best[v][s]]}
	}
	return g
}

// posterior returns the probability of each edge, indexed by cause and then effect.
func (e *exact) posterior() [][]float64 {
	d := len(e.columns)
	all := 1<<d - 1
	sums := make([][]float64, d)
	for v := range sums {
		sums[v] = subsetSums(e.scores[v], v)
	}
	// heads[s] sums over the orders of s as a start, and tails[s] over the ways to go on.
	heads, tails := make([]float64, all+1), make([]float64, all+1)
	for s := 1; s <= all; s++ {
		start := all - s
		heads[s], tails[start] = score.Impossible, score.Impossible
		for v := range d {
			if rest := s ^ 1<<v; e.canFollow(v, rest) {
				heads[s] = score.LogAdd(heads[s], heads[rest]+sums[v][rest])
			}
			if e.canFollow(v, start) {
				tails[start] = score.LogAdd(tails[start], sums[v][start]+tails[start|1<<v])
			}
		}
	}
	const negligible = -25
	edges := square(d)
	for v := range d {
		// Dividing by v's own total cancels the rounding of very large scores.
		total := 0.0
		for s := range all {
			logShare := heads[s] + sums[v][s] + tails[s|1<<v] - heads[all]
			if !e.canFollow(v, s) || logShare < negligible {
				continue
			}
			share := math.Exp(logShare)
			total += share
			for u := range (set{low: uint64(s)}).members() {
				edges[u][v] -= share * math.Expm1(min(0, sums[v][s^1<<u]-sums[v][s]))
			}
		}
		for u := range d {
			edges[u][v] /= total
		}
	}
	return edges
}

// subsetSums returns, for each set without v, the log of the sum over its subsets.
func subsetSums(scores []float64, v int) []float64 {
	sums := append([]float64(nil), scores...)
	for bit := 1; bit < len(sums); bit *= 2 {
		for s := bit; s < len(sums); s = (s + 1) | bit {
			if s>>v&1 == 0 {
				sums[s] = score.LogAdd(sums[s], sums[s^bit])
			}
		}
	}
	return sums
}
