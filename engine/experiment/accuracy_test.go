package experiment

import (
	"fmt"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/paper"
)

// setting is a series of trials on the generator of the paper's section 5.1.
type setting struct{ variables, rows, trials int }

func (s setting) String() string { return fmt.Sprintf("d=%d,n=%d", s.variables, s.rows) }

// meanStrictF seeds each trial on its own, so a longer series extends a shorter one.
func (s setting) meanStrictF(tb testing.TB) float64 {
	tb.Helper()
	sum := 0.0
	for trial := range s.trials {
		seed := random.Derive(1, trial)
		truth := model.Random(s.variables, 0.5, seed)
		data, err := truth.Sample(s.rows, seed)
		if err != nil {
			tb.Fatal(err)
		}
		found, err := paper.Fit(data, paper.Options{})
		if err != nil {
			tb.Fatal(err)
		}
		sum += Compare(truth, found).StrictF
	}
	return sum / float64(s.trials)
}

func TestPaperMethodMeetsItsAccuracyTargets(t *testing.T) {
	for _, target := range []struct {
		setting
		strictF float64
	}{
		{setting{4, 1000, 1000}, 0.81},
		{setting{8, 10_000, 500}, 0.92},
		{setting{12, 10_000, 200}, 0.87},
	} {
		if got := target.meanStrictF(t); got < target.strictF {
			t.Errorf("%v: strict F(A) = %.3f, want at least %.2f", target.setting, got, target.strictF)
		}
	}
}

// BenchmarkAccuracy reports the figures of docs/accuracy.md.
func BenchmarkAccuracy(b *testing.B) {
	for _, s := range []setting{
		{2, 100, 1000}, {4, 1000, 1000}, {8, 1000, 1000}, {8, 10_000, 1000},
		{12, 1000, 200}, {12, 10_000, 200}, {20, 1000, 40}, {20, 10_000, 40},
	} {
		b.Run(s.String(), func(b *testing.B) {
			var mean float64
			for b.Loop() {
				mean = s.meanStrictF(b)
			}
			b.ReportMetric(mean, "strict-F")
		})
	}
}
