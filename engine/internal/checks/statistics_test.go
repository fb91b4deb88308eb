package checks

import (
	"math"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// For large rows it is the textbook G test: 200 and 260 of 1,000 give G = 10.186.
func TestOneRateTailOfLargeRows(t *testing.T) {
	tail, _ := oneRateTail([]dataset.Counts{{Zeros: 800, Ones: 200}, {Zeros: 260, Ones: 740}})
	g := 2 * (200*math.Log(200.0/230) + 800*math.Log(800.0/770) + 260*math.Log(260.0/230) + 740*math.Log(740.0/770))
	if want := math.Erfc(math.Sqrt(g / 2)); math.Abs(tail-want) > 1e-9 {
		t.Errorf("got %v, want %v", tail, want)
	}
}

// Rows of two disagree with chance 2p(1-p), so 32 in 100 mean p = 0.2, not 0.16.
func TestPeakAllowsForWrongMajorities(t *testing.T) {
	counts := make([]dataset.Counts, 100)
	for i := range counts {
		counts[i] = dataset.Counts{Ones: 2}
		if i < 32 {
			counts[i] = dataset.Counts{Zeros: 1, Ones: 1}
		}
	}
	if got := newNoiseLikelihood(counts).peak(); math.Abs(got-0.2) > 1e-9 {
		t.Errorf("got %v", got)
	}
}

func TestExtremeCountsGiveNumbers(t *testing.T) {
	const huge = dataset.MaxTotal / 4
	for _, counts := range [][]dataset.Counts{
		{{Zeros: 1}}, {{Zeros: huge}, {Ones: huge}}, {{Zeros: huge, Ones: 1}, {Ones: 2}}, {{Zeros: huge, Ones: huge}, {Zeros: huge, Ones: huge}},
	} {
		interval := NoiseInterval(counts)
		if tail, _ := oneRateTail(counts); !(tail > level && tail <= 1 && 0 <= interval.Low && interval.Low < interval.High && interval.High <= 0.5) {
			t.Errorf("%v: tail %v, interval %v", counts, tail, interval)
		}
	}
}
