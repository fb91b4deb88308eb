package score

import (
	"math"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

// plainXOR integrates the definition over p by the midpoint rule.
func plainXOR(counts [][2]int64) float64 {
	const points = 10_000
	sum := math.Inf(-1)
	logSum := func(a, b float64) float64 { return max(a, b) + math.Log1p(math.Exp(-math.Abs(a-b))) }
	for i := range points {
		p := (float64(i) + 0.5) / points / 2
		flip, keep, product := math.Log(p), math.Log(1-p), 0.0
		for _, c := range counts {
			zeros, ones := float64(c[0]), float64(c[1])
			product += logSum(ones*flip+zeros*keep, zeros*flip+ones*keep) - math.Ln2
		}
		sum = logSum(sum, product)
	}
	return sum - math.Log(points)
}

func TestXORMatchesItsDefinition(t *testing.T) {
	source := random.New(1, "counts")
	for trial := range 140 {
		noise := []float64{0, 0.02, 0.2, 0.4, 0.47, 0.5, 0.5}[trial%7]
		counts := make([][2]int64, 1<<source.IntN(7))
		margins := make([]int64, len(counts))
		total := 1 + source.IntN([]int{5, 50, 1000}[trial%3])
		for range total {
			cell := source.IntN(len(counts))
			value := cell&1 ^ source.Bit(noise)
			counts[cell][value]++
			margins[cell] += int64(2*value - 1)
		}
		got, want := XOR(int64(total), margins), plainXOR(counts)
		if !(math.Abs(got-want) < 1e-3) {
			t.Errorf("counts %v: got %v, want %v", counts, got, want)
		}
		if bound := ceiling(int64(total), margins); want > bound {
			t.Errorf("counts %v: %v exceeds its ceiling %v", counts, want, bound)
		}
	}
}

// Without parents the integral is a beta function.
func TestXOROnHugeCounts(t *testing.T) {
	const total = 1_000_000_000_000
	logFactorial := func(n int64) float64 { v, _ := math.Lgamma(float64(n + 1)); return v }
	for _, ones := range []int64{0, 1, 1000, total / 10, total/2 - 600_000, total / 2} {
		want := logFactorial(ones) + logFactorial(total-ones) - logFactorial(total+1)
		if got := XOR(total, []int64{2*ones - total}); !(math.Abs(got-want) < 0.02) {
			t.Errorf("%d ones: got %v, want %v", ones, got, want)
		}
	}
}
