package paper_test

import (
	"math"
	"slices"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/paper"
)

// dense is a plain transcription of the paper's Figures 2, 3 and 5 on all 2^d
// cells. names[i] is bit i of a cell's index.
type dense struct {
	names []string
	p     []float64
}

func newDense(data *dataset.Dataset) dense {
	ft := dense{slices.Clone(data.Names()), make([]float64, 1<<len(data.Names()))}
	for _, row := range data.Rows() {
		ft.p[row.Pattern[0]] = float64(row.Count)
	}
	return ft
}

// selection returns the frequencies of x_i = 0 and x_i = 1 under the v-th selection.
func (ft dense) selection(i, v int) (zero, one float64) {
	cell := v>>i<<(i+1) | v&(1<<i-1)
	return ft.p[cell], ft.p[cell|1<<i]
}

func (ft dense) sortedInformation(i int) float64 {
	selections := len(ft.p) / 2
	var low, high, observed, sum float64
	for v := range selections {
		zero, one := ft.selection(i, v)
		low, high = low+min(zero, one), high+max(zero, one)
		if zero+one > 0 {
			observed++
		}
	}
	n := low + high
	for v := range selections {
		zero, one := ft.selection(i, v)
		for _, term := range [][2]float64{{min(zero, one), low}, {max(zero, one), high}} {
			if joint, marginal := term[0]/n, term[1]/n; joint > 0 {
				sum += joint * math.Log(joint/(marginal*(zero+one)/n))
			}
		}
	}
	return float64(selections) / observed * sum
}

// truthTable returns the table of x_i over the other variables, in the given order.
func (ft dense) truthTable(i int, inputs []string) model.Table {
	table := make([]byte, 1<<len(inputs))
	for row := range table {
		cell := 0
		for at, name := range inputs {
			cell |= row >> (len(inputs) - 1 - at) & 1 << slices.Index(ft.names, name)
		}
		switch zero, one := ft.p[cell], ft.p[cell|1<<i]; {
		case zero+one == 0:
			table[row] = model.Void
		case one > zero:
			table[row] = '1'
		default:
			table[row] = '0'
		}
	}
	return model.Table(table)
}

func (ft dense) marginalise(i int) dense {
	rest := dense{slices.Delete(slices.Clone(ft.names), i, i+1), make([]float64, len(ft.p)/2)}
	for v := range rest.p {
		zero, one := ft.selection(i, v)
		rest.p[v] = zero + one
	}
	return rest
}

func TestFitAgreesWithDenseTranscription(t *testing.T) {
	for seed := range uint64(240) {
		data := sample(t, model.Random(1+int(seed%12), 0.5, seed), []int{1, 9, 100, 1000, 5000}[seed%5], seed)
		found := fit(t, data)
		ft := newDense(data)
		for round, step := range found.Steps {
			var scores []float64
			for i, name := range ft.names {
				want := ft.sortedInformation(i)
				if got := step.Scores[i]; got.Variable != name || math.Abs(got.Value-want) > 1e-10*(1+want) {
					t.Fatalf("seed %d, round %d: got %v, want %s = %v", seed, round, got, name, want)
				}
				scores = append(scores, want)
			}
			lowest, sink := slices.Min(scores), -1
			for i, score := range scores {
				if score-lowest < 1e-11*(1+lowest) && (sink < 0 || ft.names[i] > ft.names[sink]) {
					sink = i
				}
			}
			k := len(ft.names) - 1
			if step.Sink != ft.names[sink] || found.Order[k] != step.Sink {
				t.Fatalf("seed %d, round %d: sink %s in %v, want %s", seed, round, step.Sink, found.Order, ft.names[sink])
			}
			if got, want := found.Variables[k].FullTable, ft.truthTable(sink, found.Order[:k]); got != want {
				t.Fatalf("seed %d: table of %s is %s, want %s", seed, step.Sink, got, want)
			}
			ft = ft.marginalise(sink)
		}
	}
}

// BenchmarkOrder times the search for the order alone.
func BenchmarkOrder(b *testing.B) {
	benchmarkSizes(b, paper.MaxVariables, func(data *dataset.Dataset) { paper.FindOrder(data, nil) })
}

// BenchmarkDense times the transcription, which chooses no parents.
func BenchmarkDense(b *testing.B) {
	benchmarkSizes(b, 20, func(data *dataset.Dataset) {
		for ft := newDense(data); len(ft.names) > 0; {
			scores := make([]float64, len(ft.names))
			for i := range scores {
				scores[i] = ft.sortedInformation(i)
			}
			sink := slices.Index(scores, slices.Min(scores))
			rest := ft.marginalise(sink)
			ft.truthTable(sink, rest.names)
			ft = rest
		}
	})
}
