package dataset

import "cmp"

// Pattern is one observation: bit v holds the value of variable v.
type Pattern [MaxVariables / 64]uint64

// Bit returns the value of variable v, 0 or 1.
func (p Pattern) Bit(v int) int {
	return int(p[v>>6] >> (v & 63) & 1)
}

// With returns p with variable v set to value, which must be 0 or 1.
func (p Pattern) With(v, value int) Pattern {
	p[v>>6] = p[v>>6]&^(1<<(v&63)) | uint64(value)<<(v&63)
	return p
}

// Index returns the truth-table row that p selects among the given variables,
// the first of them being the most significant bit.
func (p Pattern) Index(variables []int) int {
	index := 0
	for _, v := range variables {
		index = index<<1 | p.Bit(v)
	}
	return index
}

func (p Pattern) compare(q Pattern) int {
	if p[1] != q[1] {
		return cmp.Compare(p[1], q[1])
	}
	return cmp.Compare(p[0], q[0])
}
