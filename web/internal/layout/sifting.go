package layout

import (
	"cmp"
	"math"
	"slices"
)

const (
	maxSiftingRounds = 8
	// siftingWork limits the pairs of bars compared, to keep large graphs quick.
	siftingWork = 400_000
)

// reduceCrossings orders the bars by global sifting: each in turn moves to the
// place where it causes the fewest crossings. As all layers share one order,
// lanes never cross each other and can be straight.
func (p *part) reduceCrossings() {
	p.orderDepthFirst()
	rounds := min(max(siftingWork/(len(p.bars)*len(p.bars)), 1), maxSiftingRounds)
	for range rounds {
		for _, b := range slices.Clone(p.bars) {
			p.sift(b)
		}
	}
}

// orderDepthFirst starts from an order that keeps each branch together.
func (p *part) orderDepthFirst() {
	seen := map[*bar]bool{}
	var visit func(*bar)
	visit = func(b *bar) {
		if seen[b] {
			return
		}
		seen[b] = true
		b.rank = len(p.bars)
		p.bars = append(p.bars, b)
		for _, next := range slices.Concat(b.joined[left], b.joined[right]) {
			visit(next)
		}
	}
	visit(p.nodes[0])
}

func (p *part) sift(b *bar) {
	// Among equally good places, the one amid its neighbours keeps edges short.
	ideal, neighbours := 0.0, float64(len(b.joined[left])+len(b.joined[right]))
	for _, side := range b.joined {
		for _, other := range side {
			ideal += float64(other.rank) / neighbours
		}
	}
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
