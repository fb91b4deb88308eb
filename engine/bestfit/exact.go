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

func newExact(p *problem, progress result.Progress) *exact {
	// A family this far below one of its subsets adds nothing to any sum.
	const irrelevant = 12
	d := len(p.columns)
	e := &exact{problem: p, scores: make([][]float64, d), best: make([][]uint16, d)}
	tables := p.marginals()
	counts := make([]dataset.Counts, 1<<d)
	for v := range d {
		scores, best := make([]float64, 1<<d), make([]uint16, 1<<d)
		for s := range scores {
			scores[s], best[s] = score.Impossible, uint16(s)
			if s>>v&1 == 1 {
				continue
			}
			// Of equal subsets, the one without the last name wins.
			rival := score.Impossible
			for u := d - 1; u >= 0; u-- {
				if subset := best[s&^(1<<u)]; s>>u&1 == 1 && scores[subset] > rival+p.tolerance {
					rival, best[s] = scores[subset], subset
				}
			}
			if parents := (set{low: uint64(s)}); parents.within(p.allowed[v]) && p.required[v].within(parents) {
				table, stride := tables[s|1<<v], strideOf(v, s)
				counts = counts[:len(table)/2]
				for i := range counts {
					at := i + i&-stride
					counts[i] = dataset.Counts{Zeros: table[at], Ones: table[at+stride]}
				}
				scores[s] = p.weigh(counts, parents.size(), rival-irrelevant)
			}
			if scores[s] > rival+p.tolerance {
				best[s] = uint16(s)
			}
		}
		e.scores[v], e.best[v] = scores, best
		progress.Report(float64(v+1) / float64(d))
	}
	return e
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
