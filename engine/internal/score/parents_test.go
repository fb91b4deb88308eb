package score

import (
	"math"
	"math/bits"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

// observe draws fair candidates and a child that follows rule, except for noise.
func observe(source *random.Source, rows, candidates int, noise float64, rule func(uint32) int) []Cell {
	cells := make([]Cell, rows)
	for i := range cells {
		assignment := uint32(source.IntN(1 << candidates))
		cells[i] = Cell{assignment, int64(2*(rule(assignment)^source.Bit(noise)) - 1)}
	}
	return cells
}

func plainWorth(cells []Cell, candidates int, set uint32) float64 {
	margins := make([]int64, 1<<candidates)
	for _, cell := range cells {
		margins[cell.Assignment&set] += cell.Margin
	}
	return XOR(int64(len(cells)), margins) - float64(bits.OnesCount32(set))*(1+math.Log(float64(candidates)))
}

func TestParentsAgainstEverySubset(t *testing.T) {
	const trials = 100
	source, missed := random.New(1, "subsets"), 0
	for trial := range trials {
		candidates := 1 + trial%10
		inputs, table := uint32(source.IntN(1<<candidates)), source.Perm(1<<candidates)
		cells := observe(source, 20+source.IntN(1000), candidates, source.Float64()/2,
			func(a uint32) int { return table[a&inputs] & 1 })
		best := math.Inf(-1)
		for set := range uint32(1) << candidates {
			best = max(best, plainWorth(cells, candidates, set))
		}
		if got := plainWorth(cells, candidates, Parents(int64(len(cells)), cells, candidates, 0, 0)); got < best-1e-6 {
			if missed++; candidates <= maxExhaustive {
				t.Errorf("trial %d: worth %v, but %v is possible", trial, got, best)
			}
		}
	}
	if missed > 1 {
		t.Errorf("the search missed the best set in %d of %d trials", missed, trials)
	}
}

func TestParentsFindsParity(t *testing.T) {
	source := random.New(1, "parity")
	for _, candidates := range []int{6, 12, 17, 23} {
		var want uint32
		for _, bit := range source.Perm(candidates)[:5] {
			want |= 1 << bit
		}
		cells := observe(source, 1000, candidates, 0.2, func(a uint32) int { return bits.OnesCount32(a&want) & 1 })
		if got := Parents(1000, cells, candidates, 0, 0); got != want {
			t.Errorf("%d candidates: got %b, want %b", candidates, got, want)
		}
	}
}

func TestFairCoinRarelyGetsParents(t *testing.T) {
	const trials = 300
	source, fooled := random.New(1, "coin"), 0
	for trial := range trials {
		candidates := 1 + trial%15
		if Parents(200, observe(source, 200, candidates, 0.5, func(uint32) int { return 0 }), candidates, 0, 0) != 0 {
			fooled++
		}
	}
	if fooled > trials/10 {
		t.Errorf("%d of %d coins got parents", fooled, trials)
	}
}

func TestParentsStopsAtMaxParents(t *testing.T) {
	const candidates, repeats = MaxParents + 1, 100
	source := random.New(1, "wide")
	cells := make([]Cell, 1<<candidates)
	for i := range cells {
		cells[i] = Cell{uint32(i), repeats * int64(2*source.Bit(0.5)-1)}
	}
	if got := bits.OnesCount32(Parents(repeats<<candidates, cells, candidates, 0, 0)); got != MaxParents {
		t.Errorf("got %d parents, want %d", got, MaxParents)
	}
}
