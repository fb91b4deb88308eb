package layout

import (
	"cmp"
	"math"
	"slices"
)

// sift moves a bar to the place where it causes the fewest crossings.
func (p *part) sift(b *bar) {
	// Among equally good places, the one amid its neighbours keeps edges short.
	ideal := b.meanNeighbourRank()
	others := slices.Delete(p.bars, b.rank, b.rank+1)
	best, fewest, crossings := 0, 0, 0
	for i, other := range others {
		if b.first <= other.last && other.first <= b.last {
			crossings += crossingsAdded(b, other, left) + crossingsAdded(b, other, right)
		}
		if crossings < fewest || crossings == fewest && math.Abs(float64(i+1)-ideal) < math.Abs(float64(best)-ideal) {
			best, fewest = i+1, crossings
		}
	}
	p.bars = slices.Insert(others, best, b)
	for rank, last := min(best, b.rank), max(best, b.rank); rank <= last; rank++ {
		p.bars[rank].rank = rank
	}
}

// crossingsAdded returns the change in crossings, on one side of the layers the
// two bars share, when moving goes from just above fixed to just below it.
func crossingsAdded(moving, fixed *bar, side int) int {
	overhang := fixed.first - moving.first
	if side == right {
		overhang = moving.last - fixed.last
	}
	// A bar that carries on into the next layer is its own neighbour there.
	here := [...]*bar{fixed}
	ours, theirs := moving.joined[side], fixed.joined[side]
	if overhang > 0 {
		ours = here[:]
	} else if overhang < 0 {
		theirs = here[:]
	}
	added := 0
	for _, a := range ours {
		for _, b := range theirs {
			added += cmp.Compare(b.rank, a.rank)
		}
	}
	return added
}
