package random

import (
	"math"
	"testing"
)

// The first output of the reference SplitMix64 for seed 0.
func TestMixIsSplitMix64(t *testing.T) {
	if got := mix(0); got != 0xe220a8397b1dcdaf {
		t.Errorf("got %#x", got)
	}
}

// A seed that someone has noted down must keep giving the same sample.
func TestStreamIsFrozen(t *testing.T) {
	if got := New(Derive(1, 2), "sample").Uint64(); got != 0xdb48d398d2e3c4df {
		t.Errorf("got %#x", got)
	}
}

func TestStreamsDiffer(t *testing.T) {
	seen := map[uint64]bool{}
	for seed := range uint64(30) {
		for trial := range 30 {
			for _, purpose := range []string{"", "ab", "ba"} {
				first := New(Derive(seed, trial), purpose).Uint64()
				if seen[first] {
					t.Fatalf("seed %d, trial %d, purpose %q repeats a stream", seed, trial, purpose)
				}
				seen[first] = true
			}
		}
	}
}

func TestDrawsHaveTheirDistributions(t *testing.T) {
	const draws = 60_000
	check := func(what string, count int, p float64) {
		if math.Abs(float64(count)-draws*p) > 4*math.Sqrt(draws*p*(1-p)) {
			t.Errorf("%s: %d of %d, want a share of %v", what, count, draws, p)
		}
	}
	source := New(1, "test")
	for _, p := range []float64{0, 0.1, 0.5, 1} {
		ones := 0
		for range draws {
			ones += source.Bit(p)
		}
		check("Bit", ones, p)
	}
	var values [5]int
	orders := map[[3]int]int{}
	for range draws {
		values[source.IntN(len(values))]++
		orders[[3]int(source.Perm(3))]++
	}
	for _, count := range values {
		check("IntN", count, 0.2)
	}
	for _, count := range orders {
		check("Perm", count, 1.0/6)
	}
}
