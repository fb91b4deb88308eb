package paper_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/dense"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/paper"
)

// By hand, the first term is 30·ln(30/66) + 630·ln(630/594) = −23.654 + 37.070,
// and the second 70·ln(70/34) + 270·ln(270/306) = 50.549 − 33.794.
func ExampleWorkOut() {
	data, _ := dataset.New([]string{"switch", "lamp"}, []dataset.Row{
		{Pattern: dataset.Pattern{0b00}, Count: 630}, {Pattern: dataset.Pattern{0b10}, Count: 70},
		{Pattern: dataset.Pattern{0b01}, Count: 30}, {Pattern: dataset.Pattern{0b11}, Count: 270},
	})
	w, _ := paper.WorkOut(data, 0, []int{1})
	for _, s := range w.Selections {
		fmt.Printf("lamp = %d: %v, expected %.0f, term %.2f\n", s.Index, s.Counts, s.Expected, s.Term)
	}
	fmt.Printf("rate %.1f, MI_s of switch %.4f\n", w.Rate, w.Score)
	// Output:
	// lamp = 0: {630 30}, expected 66, term 13.42
	// lamp = 1: {70 270}, expected 34, term 16.76
	// rate 0.1, MI_s of switch 0.0302
}

func TestWorkingsAgreeWithDenseTranscription(t *testing.T) {
	for seed := range uint64(90) {
		data := sample(t, model.Random(1+int(seed%9), 0.5, seed), []int{1, 9, 100, 1000, 5000}[seed%5], seed)
		ft := dense.New(data)
		for _, step := range fit(t, data).Steps {
			var columns []int
			for _, name := range ft.Names {
				columns = append(columns, slices.Index(data.Names(), name))
			}
			for i, column := range columns {
				given := slices.Delete(slices.Clone(columns), i, i+1)
				slices.Reverse(given) // the transcription has its first variable on the lowest bit
				w, err := paper.WorkOut(data, column, given)
				if err != nil {
					t.Fatal(err)
				}
				if want := ft.SortedInformation(i); !(math.Abs(w.Score-want) <= 1e-10*(1+want)) {
					t.Fatalf("seed %d: %s scores %v, want %v", seed, ft.Names[i], w.Score, want)
				}
				var rows int64
				for _, s := range w.Selections {
					rows += s.Counts.Total()
					if zero, one := ft.Selection(i, s.Index); s.Counts != (dataset.Counts{Zeros: int64(zero), Ones: int64(one)}) {
						t.Fatalf("seed %d: %s has %+v, want counts %v and %v", seed, ft.Names[i], s, zero, one)
					}
				}
				if rows != data.Total() {
					t.Fatalf("seed %d: the selections hold %d rows of %d", seed, rows, data.Total())
				}
			}
			ft = ft.Marginalise(slices.Index(ft.Names, step.Sink))
		}
	}
}

func TestWorkOutAtTheVariableLimit(t *testing.T) {
	data := sample(t, model.Random(paper.MaxVariables+1, 0.1, 1), 50, 1)
	var given []int
	for column := range paper.MaxVariables {
		given = append(given, column+1)
	}
	_, err := paper.WorkOut(data, 0, given)
	if _, ok := errors.AsType[*paper.TooManyVariablesError](err); !ok {
		t.Errorf("got %v, want a TooManyVariablesError", err)
	}
	w, err := paper.WorkOut(data, 0, given[1:])
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range w.Selections {
		if want := data.TallyRange(0, given[1:], s.Index, s.Index+1)[0]; s.Counts != want {
			t.Errorf("got %+v, want %+v", s, want)
		}
	}
}
