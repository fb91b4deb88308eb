package paper_test

import (
	"math"
	"slices"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/dense"
	"github.com/bexsam/bexsam-playground/engine/model"
)

func TestFitAgreesWithDenseTranscription(t *testing.T) {
	for seed := range uint64(240) {
		data := sample(t, model.Random(1+int(seed%12), 0.5, seed), []int{1, 9, 100, 1000, 5000}[seed%5], seed)
		found := fit(t, data)
		ft := dense.New(data)
		for round, step := range found.Steps {
			var scores []float64
			for i, name := range ft.Names {
				want := ft.SortedInformation(i)
				if got := step.Scores[i]; got.Variable != name || math.Abs(got.Value-want) > 1e-10*(1+want) {
					t.Fatalf("seed %d, round %d: got %v, want %s = %v", seed, round, got, name, want)
				}
				scores = append(scores, want)
			}
			lowest, sink := slices.Min(scores), -1
			for i, score := range scores {
				if score-lowest < 1e-11*(1+lowest) && (sink < 0 || ft.Names[i] > ft.Names[sink]) {
					sink = i
				}
			}
			k := len(ft.Names) - 1
			if step.Sink != ft.Names[sink] || found.Order[k] != step.Sink {
				t.Fatalf("seed %d, round %d: sink %s in %v, want %s", seed, round, step.Sink, found.Order, ft.Names[sink])
			}
			if got, want := found.Variables[k].FullTable, ft.TruthTable(sink, found.Order[:k]); got != want {
				t.Fatalf("seed %d: table of %s is %s, want %s", seed, step.Sink, got, want)
			}
			ft = ft.Marginalise(sink)
		}
	}
}
