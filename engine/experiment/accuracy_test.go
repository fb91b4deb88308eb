package experiment

import (
	"fmt"
	"iter"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/bestfit"
	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/paper"
	"github.com/bexsam/bexsam-playground/engine/result"
)

type estimator func(*dataset.Dataset) (*result.Result, error)

func paperMethod(data *dataset.Dataset) (*result.Result, error) {
	return paper.Fit(data, paper.Options{})
}

func bestFit(data *dataset.Dataset) (*result.Result, error) {
	return bestfit.Fit(data, bestfit.Options{})
}

func bestFitGraph(data *dataset.Dataset) (*result.Result, error) {
	return bestfit.Fit(data, bestfit.Options{StructureOnly: true})
}

// setting is a series of trials on the generator of the paper's section 5.1 or,
// with more variables than that can serve, on the sparse one.
type setting struct{ variables, rows, trials int }

func (s setting) String() string { return fmt.Sprintf("d=%d,n=%d", s.variables, s.rows) }

// run yields each trial's model and estimate. It seeds each trial on its own, so
// a longer series extends a shorter one.
func (s setting) run(tb testing.TB, fit estimator) iter.Seq2[model.Model, *result.Result] {
	return func(yield func(model.Model, *result.Result) bool) {
		for trial := range s.trials {
			seed := random.Derive(1, trial)
			truth := model.Sparse(s.variables, seed)
			if s.variables <= paper.MaxVariables {
				truth = model.Random(s.variables, 0.5, seed)
			}
			data, err := truth.Sample(s.rows, seed)
			if err != nil {
				tb.Fatal(err)
			}
			found, err := fit(data)
			if err != nil {
				tb.Fatal(err)
			}
			if !yield(truth, found) {
				return
			}
		}
	}
}

func (s setting) meanStrictF(tb testing.TB, fit estimator) float64 {
	sum := 0.0
	for truth, found := range s.run(tb, fit) {
		sum += Compare(truth, found).StrictF
	}
	return sum / float64(s.trials)
}

func TestMethodsMeetTheirAccuracyTargets(t *testing.T) {
	for _, target := range []struct {
		method string
		fit    estimator
		setting
		strictF float64
	}{
		{"paper", paperMethod, setting{4, 1000, 1000}, 0.81},
		{"paper", paperMethod, setting{8, 10_000, 500}, 0.92},
		{"paper", paperMethod, setting{12, 10_000, 200}, 0.87},
		{"best-fit", bestFitGraph, setting{4, 1000, 1000}, 0.81},
		{"best-fit", bestFitGraph, setting{8, 1000, 300}, 0.82},
		{"best-fit", bestFitGraph, setting{12, 10_000, 50}, 0.93},
		{"best-fit", bestFitGraph, setting{16, 1000, 10}, 0.80},
	} {
		if got := target.meanStrictF(t, target.fit); got < target.strictF {
			t.Errorf("%s, %v: strict F(A) = %.3f, want at least %.2f", target.method, target.setting, got, target.strictF)
		}
	}
}

// BenchmarkAccuracy reports the figures of docs/accuracy.md for the paper's method.
func BenchmarkAccuracy(b *testing.B) {
	for _, s := range []setting{
		{2, 100, 1000}, {4, 1000, 1000}, {8, 1000, 1000}, {8, 10_000, 1000},
		{12, 1000, 200}, {12, 10_000, 200}, {20, 1000, 40}, {20, 10_000, 40},
	} {
		b.Run(s.String(), func(b *testing.B) {
			var mean float64
			for b.Loop() {
				mean = s.meanStrictF(b, paperMethod)
			}
			b.ReportMetric(mean, "strict-F")
		})
	}
}
