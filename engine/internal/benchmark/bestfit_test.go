package benchmark

import (
	"testing"
	"time"

	"github.com/bexsam/bexsam-playground/engine/baseline"
	"github.com/bexsam/bexsam-playground/engine/bestfit"
	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// BenchmarkBestFit times best-fit, with probabilities and checks, beside PC and GES.
func BenchmarkBestFit(b *testing.B) {
	b.Run("d=12", func(b *testing.B) { compare(b, generated(12)) })
	b.Run("d=20", func(b *testing.B) { compare(b, generated(20)) })
	b.Run("win95pts", func(b *testing.B) { compare(b, win95pts(b)) })
}

func compare(b *testing.B, data *dataset.Dataset) {
	b.Run("best-fit", func(b *testing.B) {
		b.ReportAllocs()
		var untilFirst time.Duration
		for b.Loop() {
			start := time.Now()
			must(bestfit.Fit(data, bestfit.Options{Provisional: func(*result.Result) { untilFirst += time.Since(start) }}))
		}
		if untilFirst > 0 {
			b.ReportMetric(untilFirst.Seconds()*1000/float64(b.N), "first-model-ms")
		}
	})
	measure(b, "pc", func() { must(baseline.PC(data, baseline.Options{})) })
	measure(b, "cpc", func() { must(baseline.CPC(data, baseline.Options{})) })
	measure(b, "ges", func() { must(baseline.GES(data, baseline.Options{})) })
}
