package score

import (
	"math"
	"math/bits"
	"slices"
)

// MaxParents is the size of the largest set that Parents returns.
const MaxParents = 16

const (
	maxCandidates = 24
	// Up to this many candidates, every subset is considered.
	maxExhaustive = 8
	// Up to this many candidates, one search starts from all of them.
	maxShrinkFromAll = 13
	// patience is how many parents in a row may be added without a gain.
	patience = 2
)

// Cell is one observed assignment of the candidate parents.
type Cell struct {
	// Assignment has one bit for each candidate.
	Assignment uint32
	// Margin is how much more often the child was 1 than 0.
	Margin int64
}

// Parents returns the best parent set that it finds, as a mask over the bits of
// Cell.Assignment. A set is worth its XOR score less 1 + ln(candidates) for each
// member; without that price a fair coin would gain parents by luck. Of equally
// good sets, the one on the higher bits wins.
//
// The set has every bit of required, of which there are at most MaxParents, and
// none of forbidden.
//
// The answer does not depend on the order of the cells, nor on swapping any
// variable's 0 and 1. Time grows with 2^candidates, of which there are at most 24.
func Parents(total int64, cells []Cell, candidates int, required, forbidden uint32) uint32 {
	s := newSearch(total, cells, candidates)
	s.all, s.required = s.all&^forbidden, required
	allowed := bits.OnesCount32(s.all)
	if allowed <= maxExhaustive {
		return s.exhaustive().set
	}
	best := s.climb(required)
	if allowed <= maxShrinkFromAll {
		best = s.restart(best, s.shrink(s.all).set)
	}
	if forbidden != 0 {
		// Blanked, a forbidden candidate cannot take part in the strongest parity.
		cells = slices.Clone(cells)
		for i := range cells {
			cells[i].Assignment &^= forbidden
		}
	}
	return s.restart(best, strongestParity(total, cells, candidates)&s.all|required).set
}

// choice is a parent set and its worth.
type choice struct {
	set   uint32
	worth float64
}

var noChoice = choice{worth: -math.MaxFloat64 / 2}

// rounding returns the difference from c's worth that counts as none.
func (c choice) rounding() float64 { return 1e-7 + 1e-14*math.Abs(c.worth) }

// or returns the better of two choices.
func (c choice) or(other choice) choice {
	gain := other.worth - c.worth
	if gain > c.rounding() || gain >= -c.rounding() && other.set > c.set {
		return other
	}
	return c
}

// search holds one child's data.
type search struct {
	total int64
	cells []Cell
	// Every set lies between required and all.
	required, all uint32
	price         float64
	// worths remembers the sets already scored.
	worths map[uint32]float64
	// tables has one reusable table of margins for each number of parents.
	tables [MaxParents + 1][]int64
	packer packer
}

func newSearch(total int64, cells []Cell, candidates int) *search {
	return &search{
		total: total, cells: cells, all: 1<<candidates - 1,
		price:  1 + math.Log(float64(max(candidates, 1))),
		worths: map[uint32]float64{},
	}
}

// rate scores a set, given its table of margins.
func (s *search) rate(set uint32, margins []int64) choice {
	worth, known := s.worths[set]
	if !known {
		worth = XOR(s.total, margins) - s.price*float64(bits.OnesCount32(set))
		s.worths[set] = worth
	}
	return choice{set, worth}
}

// hopeless reports whether the set with these margins, and so every subset of
// it, is worse than best.
func (s *search) hopeless(margins []int64, best choice) bool {
	return ceiling(s.total, margins) < best.worth-best.rounding()
}

// exhaustive returns the best of all subsets, by branch and bound.
func (s *search) exhaustive() choice {
	best := s.shrink(s.all)
	var visit func(set, removable uint32, margins []int64)
	visit = func(set, removable uint32, margins []int64) {
		if s.hopeless(margins, best) {
			return
		}
		best = best.or(s.rate(set, margins))
		for parent := range members(removable) {
			visit(set&^parent, removable&(parent-1), s.without(parent, set, margins))
		}
	}
	visit(s.all, s.all&^s.required, s.tabulate(s.all))
	return best
}

// restart climbs from start, unless that adds nothing, is too large or best itself.
func (s *search) restart(best choice, start uint32) choice {
	if start == best.set || start == s.required || bits.OnesCount32(start) > MaxParents {
		return best
	}
	return best.or(s.climb(start))
}

// climb grows and shrinks a set until neither helps.
func (s *search) climb(start uint32) choice {
	best := s.rate(start, s.tabulate(start))
	for {
		grown, reached := s.grow(best)
		next := grown.or(s.shrink(reached))
		if next.set == best.set || next.worth <= best.worth+best.rounding() {
			return next
		}
		best = next
	}
}

// grow adds the most helpful parent again and again, also past a plateau, as a
// parent may only pay off together with another. It returns the best set on the
// way and the last one.
func (s *search) grow(from choice) (best choice, reached uint32) {
	best, reached = from, from.set
	for idle := 0; idle < patience && reached != s.all && bits.OnesCount32(reached) < MaxParents; {
		next := noChoice
		for parent, margins := range s.extensions(reached) {
			next = next.or(s.rate(reached|parent, margins))
		}
		reached = next.set
		idle++
		if best = best.or(next); best.set == reached {
			idle = 0
		}
	}
	return best, reached
}

// shrink drops the least helpful parent again and again, and returns the best
// set on the way.
func (s *search) shrink(set uint32) choice {
	margins := s.tabulate(set)
	best := s.rate(set, margins)
	for set != s.required {
		next := noChoice
		for parent := range members(set &^ s.required) {
			if rest := s.without(parent, set, margins); !s.hopeless(rest, best) {
				next = next.or(s.rate(set&^parent, rest))
			}
		}
		if next == noChoice {
			break
		}
		margins = s.without(set&^next.set, set, margins)
		set, best = next.set, best.or(next)
	}
	return best
}
