package whatif

import (
	"math/bits"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// set holds variables by their position.
type set [dataset.MaxVariables / 64]uint64

func setOf(variables []int) (s set) {
	for _, v := range variables {
		s = s.with(v)
	}
	return s
}

func (s set) has(v int) bool  { return s[v/64]>>(v%64)&1 == 1 }
func (s set) union(t set) set { return set{s[0] | t[0], s[1] | t[1]} }
func (s set) minus(t set) set { return set{s[0] &^ t[0], s[1] &^ t[1]} }
func (s set) size() int       { return bits.OnesCount64(s[0]) + bits.OnesCount64(s[1]) }

func (s set) with(v int) set {
	s[v/64] |= 1 << (v % 64)
	return s
}

// members returns the variables in ascending order.
func (s set) members() []int {
	members := make([]int, 0, s.size())
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			members = append(members, 64*i+bits.TrailingZeros64(word))
		}
	}
	return members
}
