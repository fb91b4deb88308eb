package bestfit

import (
	"math/bits"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/score"
)

// marginals gives the frequency table of any subset of the variables, by bit mask.
// It keeps one table of each size, so it is quick only in the order of a sweep.
type marginals struct {
	all int
	// tables[k] is that of held[k], a set of k variables.
	tables [maxExact + 1][]int64
	held   [maxExact + 1]int
	family []dataset.Counts
}

func newMarginals(p *problem) *marginals {
	d := len(p.columns)
	m := &marginals{all: 1<<d - 1, family: make([]dataset.Counts, 1<<d/2)}
	for size := range d + 1 {
		m.tables[size], m.held[size] = make([]int64, 1<<size), -1
	}
	for _, row := range p.data.Rows() {
		cell := 0
		for v, column := range p.columns {
			cell |= int(row.Pattern[column>>6]>>(column&63)&1) << v
		}
		m.tables[d][cell] += row.Count
	}
	m.held[d] = m.all
	return m
}

// sweep lists the sets of d variables, each after its subsets, so that marginals
// computes each table once.
func sweep(d int) []uint16 {
	sets := make([]uint16, 1<<d)
	for i := range sets {
		sets[i] = bits.Reverse16(uint16(i)) >> (16 - d)
	}
	return sets
}

// of returns the table of s, which is valid until the next call.
func (m *marginals) of(s int) []int64 {
	size := bits.OnesCount(uint(s))
	if m.held[size] != s {
		v := bits.Len(uint(m.all^s)) - 1 // the highest, for the longest runs
		score.SumOut(m.tables[size], m.of(s|1<<v), strideOf(v, s))
		m.held[size] = s
	}
	return m.tables[size]
}

// counts returns those of v under each assignment of s, valid until the next call.
func (m *marginals) counts(v, s int) []dataset.Counts {
	table, stride := m.of(s|1<<v), strideOf(v, s)
	counts := m.family[:len(table)/2]
	for i := range counts {
		at := i + i&-stride
		counts[i] = dataset.Counts{Zeros: table[at], Ones: table[at+stride]}
	}
	return counts
}

// strideOf returns the distance between v's two values in the table of s and v.
func strideOf(v, s int) int { return 1 << bits.OnesCount(uint(s&(1<<v-1))) }
