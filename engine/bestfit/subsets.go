package bestfit

import (
	"math/bits"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/score"
)

// marginals holds the frequency table of every subset of the variables, by bit mask.
type marginals [][]int64

func newMarginals(p *problem) marginals {
	all, cells := 1<<len(p.columns)-1, 1
	for range p.columns {
		cells *= 3
	}
	tables, spare := make(marginals, all+1), make([]int64, cells)
	for s := range tables {
		size := 1 << bits.OnesCount(uint(s))
		tables[s], spare = spare[:size], spare[size:]
	}
	for _, row := range p.data.Rows() {
		cell := 0
		for v, column := range p.columns {
			cell |= int(row.Pattern[column>>6]>>(column&63)&1) << v
		}
		tables[all][cell] += row.Count
	}
	for s := all - 1; s >= 0; s-- {
		v := bits.Len(uint(all^s)) - 1 // the highest, for the longest runs
		score.SumOut(tables[s], tables[s|1<<v], strideOf(v, s))
	}
	return tables
}

// strideOf returns the distance between v's two values in the table of s and v.
func strideOf(v, s int) int { return 1 << bits.OnesCount(uint(s&(1<<v-1))) }

// squeeze numbers the sets that lack v consecutively, and spread undoes that.
func squeeze(v, s int) int { return s&(1<<v-1) | s>>(v+1)<<v }
func spread(v, i int) int  { return i + i&-(1<<v) }

// weigh returns the evidence for v with the parents s. Below floor it may be only an estimate.
func (e *exact) weigh(v, s int, floor float64) float64 {
	table, stride := e.tables[s|1<<v], strideOf(v, s)
	counts := e.counts[:len(table)/2]
	for i := range counts {
		at := i + i&-stride
		counts[i] = dataset.Counts{Zeros: table[at], Ones: table[at+stride]}
	}
	return e.scorer.Family(counts, floor).Total()
}

// subsetSums replaces each value with the log of the sum over its subsets.
func subsetSums(sums []float64) {
	for bit := 1; bit < len(sums); bit *= 2 {
		for s := bit; s < len(sums); s = (s + 1) | bit {
			sums[s] = score.LogAdd(sums[s], sums[s^bit])
		}
	}
}

// subsetMaxima replaces each value with the highest among its subsets.
func subsetMaxima[T int64 | float64](values []T) {
	bit := 1
	for ; 4*bit <= len(values); bit *= 4 {
		both := 3 * bit
		for s := both; s < len(values); s = (s + 1) | both {
			none := values[s-both]
			low, high := higher(none, values[s-2*bit]), higher(none, values[s-bit])
			values[s-2*bit], values[s-bit], values[s] = low, high, higher(higher(low, high), values[s])
		}
	}
	for s := bit; s < len(values); s++ {
		values[s] = higher(values[s], values[s-bit])
	}
}

// higher is max, which for floats is a call in WASM.
func higher[T int64 | float64](a, b T) T {
	if b > a {
		a = b
	}
	return a
}
