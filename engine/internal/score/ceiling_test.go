package score

import (
	"math"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

func TestBoundsAgreeWithFamily(t *testing.T) {
	source := random.New(1, "bounds")
	var scorer Scorer
	for trial := range 6000 {
		parents := source.IntN(9)
		stride, size := 1<<source.IntN(parents+1), []int{2, 5, 40, 3000}[trial%4]
		noise := []float64{0, 0.02, 0.2, 0.4, 0.5}[trial%5]
		counts, table, sums := make([]dataset.Counts, 1<<parents), make([]int64, 2<<parents), make([]int64, 1<<parents)
		var total, lead int64
		for i := range counts {
			at, value := i+i&-stride, source.Bit(0.5)
			for range max(source.IntN(size), 1-i) {
				table[at+stride*(value^source.Bit(noise))]++
			}
			counts[i] = dataset.Counts{Zeros: table[at], Ones: table[at+stride]}
			sums[i] = counts[i].Total()
			total, lead = total+sums[i], lead+abs(table[at]-table[at+stride])
		}
		want := scorer.Family(counts, Impossible)
		for _, guess := range []int64{0, lead / 2, lead, total} {
			if bound, gotLead := NewBounder(total, 1).XOR(table, stride, guess); bound.Log() < want.XOR || gotLead != lead {
				t.Fatalf("trial %d, guess %d: bound %f on %f, and lead %d for %d", trial, guess, bound.Log(), want.XOR, gotLead, lead)
			}
		}
		if got := Free(Joint(table), Joint(sums)); parents > 0 && math.Abs(got-want.Free) > 1e-6 {
			t.Fatalf("trial %d: free table has %f, want %f", trial, got, want.Free)
		}
	}
}
