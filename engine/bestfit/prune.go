package bestfit

import (
	"math"
	"math/bits"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/internal/score"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// Exact search scores only the families that could matter. Each family gets a
// cheap ceiling on its score, and is dropped if even a graph that reached its
// ceiling at every variable would fall far short of one already known. Ceilings
// are rounded up to whole numbers, whose maxima need no branches.

// barred is the ceiling of a family that the knowledge rules out.
const barred = -1 << 55

// newCeilings returns the ceilings on the evidence, by variable and squeezed parents.
func (e *exact) newCeilings(progress result.Progress) [][]int64 {
	d, total := len(e.columns), e.data.Total()
	ceilings, leads := make([][]int64, d), make([][]int64, d)
	for v := range d {
		ceilings[v], leads[v] = make([]int64, len(e.tables)/2), make([]int64, len(e.tables)/2)
	}
	joints := make([]float64, len(e.tables))
	for members, table := range e.tables {
		joints[members] = e.scorer.Joint(table)
		for rest := members; rest != 0; rest &= rest - 1 {
			v := bits.TrailingZeros(uint(rest))
			s := members ^ 1<<v
			i := squeeze(v, s)
			if parents := (set{low: uint64(s)}); !parents.within(e.allowed[v]) || !e.required[v].within(parents) {
				ceilings[v][i] = barred
				continue
			}
			var xor float64
			xor, leads[v][i] = score.XORBound(total, table, strideOf(v, s), leads[v][i&(i-1)])
			ceilings[v][i] = int64(math.Ceil(score.LogAdd(xor, score.Free(joints[members], joints[s])) + e.tolerance))
		}
		if members%512 == 0 {
			progress.Report(float64(members) / float64(len(e.tables)))
		}
	}
	return ceilings
}

// outlook is the best that the ceilings allow under one prior.
type outlook struct {
	// own[v] has the ceilings with the prior, and within[v] their maxima over subsets.
	own, within [][]int64
	// heads[s] is the ceiling on the variables s as a start, and tails[s] on the rest.
	heads, tails []int64
}

func (e *exact) newOutlook() *outlook {
	d, all := len(e.columns), len(e.tables)-1
	o := &outlook{make([][]int64, d), make([][]int64, d), make([]int64, all+1), make([]int64, all+1)}
	var prior [maxExact]int64
	for size, weight := range e.prior {
		prior[size] = int64(math.Ceil(weight))
	}
	for v, ceilings := range e.ceilings {
		own := make([]int64, len(ceilings))
		for i, ceiling := range ceilings {
			own[i] = ceiling + prior[bits.OnesCount(uint(i))]
		}
		o.own[v], o.within[v] = own, slices.Clone(own)
		subsetMaxima(o.within[v])
		if after := int(e.after[v].low); after != 0 {
			for i := range own {
				if after&^spread(v, i) != 0 {
					o.within[v][i] = barred
				}
			}
		}
	}
	for s := 1; s <= all; s++ {
		head, tail, start := int64(barred), int64(barred), all-s
		for rest := s; rest != 0; rest &= rest - 1 {
			v := bits.TrailingZeros(uint(rest))
			head = max(head, o.heads[s^1<<v]+o.within[v][squeeze(v, s)])
			tail = max(tail, o.within[v][squeeze(v, start)]+o.tails[start|1<<v])
		}
		o.heads[s], o.tails[start] = head, tail
	}
	return o
}

// others returns the ceiling on all variables but v, for each set of v's parents.
func (o *outlook) others(v int) []int64 {
	// Reversed, a set's supersets stand where its subsets would.
	ceilings := make([]int64, len(o.own[v]))
	for i := range ceilings {
		s := spread(v, i)
		ceilings[len(ceilings)-1-i] = o.heads[s] + o.tails[s|1<<v]
	}
	subsetMaxima(ceilings)
	slices.Reverse(ceilings)
	return ceilings
}

// attainable returns the best score in the order whose ceiling is highest.
func (e *exact) attainable(o *outlook) float64 {
	total := 0.0
	for s := len(e.tables) - 1; s > 0; {
		v := 0
		for s>>v&1 == 0 || o.heads[s] != o.heads[s^1<<v]+o.within[v][squeeze(v, s)] {
			v++
		}
		s ^= 1 << v
		// The likeliest families go first, so that they rule out the rest.
		best, earlier := score.Impossible, squeeze(v, s)
		for _, least := range []int64{o.within[v][earlier], barred / 2} {
			for i, more := 0, true; more; i, more = (i-earlier)&earlier, i != earlier {
				if ceiling := o.own[v][i]; ceiling >= least && float64(ceiling) > best {
					prior := e.prior[bits.OnesCount(uint(i))]
					best = max(best, prior+e.weigh(v, spread(v, i), best-prior))
				}
			}
		}
		total += best
	}
	return total
}

// scoreContenders scores each family of every graph that could come within
// margin of the optimum.
func (e *exact) scoreContenders(margin float64) {
	const (
		// A family this far below one of its subsets needs no more than an estimate.
		irrelevant = 4
		// And one this far below needs no score.
		hopeless = 25
	)
	o := e.newOutlook()
	bar := int64(e.attainable(o)-margin) - 1
	highest := make([]float64, len(e.tables)/2)
	for v, evidence := range e.evidence {
		others := o.others(v)
		for i := range evidence {
			rival := score.Impossible
			for rest := i; rest != 0; rest &= rest - 1 {
				if other := highest[i&^(rest&-rest)]; other > rival {
					rival = other
				}
			}
			if evidence[i] == score.Impossible && o.own[v][i]+others[i] >= bar && float64(e.ceilings[v][i]) > rival-hopeless {
				evidence[i] = e.weigh(v, spread(v, i), rival-irrelevant)
			}
			highest[i] = max(rival, evidence[i])
		}
	}
}
