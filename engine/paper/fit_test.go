package paper_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/paper"
	"github.com/bexsam/bexsam-playground/engine/result"
)

func sample(tb testing.TB, m model.Model, rows int, seed uint64) *dataset.Dataset {
	tb.Helper()
	data, err := m.Sample(rows, seed)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func newDataset(t *testing.T, names []string, rows []dataset.Row) *dataset.Dataset {
	t.Helper()
	data, err := dataset.New(names, rows)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// counted returns a dataset from the counts of 00…0, 00…1 and so on.
func counted(t *testing.T, header string, counts ...int64) *dataset.Dataset {
	t.Helper()
	names := strings.Fields(header)
	rows := make([]dataset.Row, len(counts))
	for i, count := range counts {
		rows[i].Count = count
		for v := range names {
			rows[i].Pattern = rows[i].Pattern.With(v, i>>(len(names)-1-v)&1)
		}
	}
	return newDataset(t, names, rows)
}

func fit(t *testing.T, data *dataset.Dataset) *result.Result {
	t.Helper()
	found, err := paper.Fit(data, paper.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func arrows(found *result.Result) string {
	var edges []string
	for _, edge := range found.Edges {
		edges = append(edges, edge.From+"→"+edge.To)
	}
	return strings.Join(edges, " ")
}

func ExampleFit() {
	data, err := model.Example1().Sample(10_000, 1)
	if err != nil {
		panic(err)
	}
	found, err := paper.Fit(data, paper.Options{})
	if err != nil {
		panic(err)
	}
	for _, v := range found.Variables {
		fmt.Println(v.Name, v.Parents, v.Table)
	}
	// Output:
	// x1 [] 0
	// x2 [x1] 01
	// x3 [x1 x2] 0001
	// x4 [x1 x3] 0111
}

func TestExample1IsRecoveredWithoutWarnings(t *testing.T) {
	for seed := range uint64(50) {
		found := fit(t, sample(t, model.Example1(), 10_000, seed))
		if got := arrows(found); got != "x1→x2 x1→x3 x2→x3 x1→x4 x3→x4" || len(found.Warnings) > 0 {
			t.Errorf("seed %d: edges %s, warnings %v", seed, got, found.Warnings)
		}
	}
}

func TestStructureSurvivesShufflesAndSwaps(t *testing.T) {
	for seed := range uint64(144) {
		variables := 1 + int(seed%18)
		data := sample(t, model.Random(variables, 0.4, seed), []int{3, 20, 200, 1000, 3000}[seed%5], seed)
		source := random.New(seed, "disguise")
		columns, swaps := source.Perm(variables), dataset.Pattern{source.Uint64()}
		names := make([]string, variables)
		for c, v := range columns {
			names[c] = data.Names()[v]
		}
		rows := make([]dataset.Row, len(data.Rows()))
		for i, at := range source.Perm(len(rows)) {
			row := data.Rows()[at]
			rows[i].Count = row.Count
			for c, v := range columns {
				rows[i].Pattern = rows[i].Pattern.With(c, row.Pattern.Bit(v)^swaps.Bit(c))
			}
		}
		want, got := fit(t, data), fit(t, newDataset(t, names, rows))
		if !slices.Equal(got.Order, want.Order) || !slices.Equal(got.Edges, want.Edges) ||
			!reflect.DeepEqual(got.Warnings, want.Warnings) {
			t.Errorf("seed %d: got %v %v, want %v %v", seed, got.Order, got.Edges, want.Order, want.Edges)
		}
	}
}

func TestSmallestDatasetHasNoNullLists(t *testing.T) {
	found := fit(t, counted(t, "a", 0, 1))
	text, err := json.Marshal(found)
	if err != nil || strings.Contains(string(text), "null") {
		t.Errorf("got %s, %v", text, err)
	}
	if v := found.Variables[0]; v.Table != "1" || v.FullTable != "1" || v.Noise != 0 {
		t.Errorf("got %+v, want the constant 1", v)
	}
}

func TestConstantColumnGetsNoEdges(t *testing.T) {
	found := fit(t, counted(t, "always x y", 0, 0, 0, 0, 6300, 700, 300, 2700))
	if got := arrows(found); got != "x→y" {
		t.Errorf("edges %s, want x → y alone", got)
	}
	for _, warning := range found.Warnings {
		if !warning.Harmless {
			t.Errorf("unexpected warning %v", warning)
		}
	}
}

func TestCopiesOfAColumnFollowTheFirst(t *testing.T) {
	found := fit(t, counted(t, "c a b", 700, 0, 0, 0, 0, 0, 0, 300))
	if got := arrows(found); got != "a→b a→c" {
		t.Errorf("edges %s, want a → b and a → c", got)
	}
}

func TestVariableLimit(t *testing.T) {
	var reported []float64
	found, err := paper.Fit(sample(t, model.Random(paper.MaxVariables, 0.1, 1), 200, 1),
		paper.Options{Progress: func(done float64) { reported = append(reported, done) }})
	if err != nil || len(found.Variables[paper.MaxVariables-1].FullTable) != 1<<23 {
		t.Fatalf("at the limit: error %v, or a full table of the wrong size", err)
	}
	for i := 1; i < len(reported); i++ {
		if step := reported[i] - reported[i-1]; step < 0 || step > 0.06 {
			t.Errorf("progress moves from %v to %v", reported[i-1], reported[i])
		}
	}
	if reported[0] != 0 || reported[len(reported)-1] != 1 {
		t.Errorf("progress %v does not run from 0 to 1", reported)
	}

	_, err = paper.Fit(sample(t, model.Random(25, 0.1, 1), 10, 1), paper.Options{})
	if tooMany, ok := errors.AsType[*paper.TooManyVariablesError](err); !ok || tooMany.Variables != 25 {
		t.Errorf("past the limit: got %v", err)
	}
}
