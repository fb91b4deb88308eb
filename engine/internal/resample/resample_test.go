package resample

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mathext"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/model"
)

func TestBinomialFollowsItsDistribution(t *testing.T) {
	const draws = 50_000
	source := random.New(1, "test")
	for _, c := range []struct{ n, p float64 }{{5, 0.3}, {20, 0.5}, {100, 0.89}, {3000, 0.4}, {1e12, 3e-12}, {1e12, 2e-11}, {1e12, 0.25}} {
		mean, spread := c.n*c.p, math.Sqrt(c.n*c.p*(1-c.p))
		for _, z := range []float64{-1.4, 0, 1, 2} {
			cut, below := math.Floor(mean+z*spread), 0.0
			want := math.Erfc(-z/math.Sqrt2) / 2
			if mean < 1e6 {
				want = 1 - mathext.RegIncBeta(cut+1, min(c.n, 1e7)-cut, mean/min(c.n, 1e7))
			}
			for range draws {
				if float64(Binomial(source, int64(c.n), c.p)) <= cut {
					below++
				}
			}
			if math.Abs(below/draws-want) > 4*math.Sqrt(want*(1-want)/draws) {
				t.Errorf("%+v: P(X ≤ %v) = %v, want %v", c, cut, below/draws, want)
			}
		}
	}
}

func TestResamplesKeepTheTotalAndSamplesShrink(t *testing.T) {
	data, err := model.Random(16, 0.2, 1).Sample(5000, 1)
	if err != nil {
		t.Fatal(err)
	}
	source := random.New(1, "test")
	again, err := WithReplacement(source, data)
	if err != nil || again.Total() != 5000 || len(again.Rows()) >= len(data.Rows()) {
		t.Errorf("%d observations, %v", again.Total(), err)
	}
	if got := Thin(source, data, 400).Total(); got < 320 || got > 480 || Thin(source, data, 5000) != data {
		t.Errorf("thinned to %d", got)
	}
}

// The sum was recorded on amd64. Run this under GOARCH=wasm too.
func TestHugeDrawsAreReproducible(t *testing.T) {
	source, sum := random.New(1, "test"), int64(0)
	for range 100_000 {
		sum += Binomial(source, dataset.MaxTotal, source.Float64())
	}
	if sum != 49959985570573718 {
		t.Errorf("got %d", sum)
	}
}
