package baseline

import (
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
)

var methods = []result.Method{result.PC, result.CPC, result.GES}

func warned(r *result.Result, code result.Code) bool {
	return slices.ContainsFunc(r.Warnings, func(w result.Warning) bool { return w.Code == code })
}

func TestOrderOfRowsAndColumnsPlaysNoPart(t *testing.T) {
	for seed := range uint64(12) {
		data := must(model.Random(9, 0.5, seed).Sample(2000, seed))
		place, names, rows := random.New(seed, "columns").Perm(9), make([]string, 9), slices.Clone(data.Rows())
		for v, name := range data.Names() {
			names[place[v]] = name
			for r, row := range data.Rows() {
				rows[r].Pattern = rows[r].Pattern.With(place[v], row.Pattern.Bit(v))
			}
		}
		slices.Reverse(rows)
		for _, method := range methods {
			for _, limit := range []int64{maxWork, 3000} {
				a, b := must(fit(method, data, Options{}, limit)), must(fit(method, must(dataset.New(names, rows)), Options{}, limit))
				if !reflect.DeepEqual(a, b) || warned(a, result.WorkLimit) != (limit < maxWork) || strings.Contains(string(must(json.Marshal(a))), "null") {
					t.Fatalf("%s, seed %d, limit %d:\n%+v\n%+v", method, seed, limit, a, b)
				}
			}
		}
	}
}

func TestLargestCountsAndAConstantColumn(t *testing.T) {
	var rows []dataset.Row
	for pattern, share := range []int64{405, 45, 5, 45, 45, 5, 45, 405} { // a – b – c, and d is always 0
		rows = append(rows, dataset.Row{Pattern: dataset.Pattern{uint64(pattern)}, Count: share * dataset.MaxTotal / 1000})
	}
	want := []result.Edge{{From: "a", To: "b", Undirected: true}, {From: "b", To: "c", Undirected: true}}
	for _, method := range methods {
		var progress []float64
		opts := Options{Progress: func(done float64) { progress = append(progress, done) }}
		r := must(fit(method, must(dataset.New([]string{"a", "b", "c", "d"}, rows)), opts, maxWork))
		last := r.Warnings[len(r.Warnings)-1]
		if !slices.Equal(r.Edges, want) || last.Code != result.UnknownDirection || !slices.Equal(last.Variables, []string{"a", "b", "c"}) {
			t.Errorf("%s: %+v, %+v", method, r.Edges, r.Warnings)
		}
		if !slices.IsSorted(progress) || progress[len(progress)-1] != 1 {
			t.Errorf("%s: progress %v", method, progress)
		}
	}
}

func TestTablesAreBoundedWhenTheGraphIsDense(t *testing.T) {
	r := must(fit(result.PC, must(model.Sparse(128, 1).Sample(20, 1)), Options{StructureOnly: true}, 0))
	if last := r.Variables[127]; len(r.Edges) < 8000 || len(last.Parents) != maxParents || !warned(r, result.ManyParents) {
		t.Errorf("%d edges, %d parents, %+v", len(r.Edges), len(last.Parents), r.Warnings)
	}
}

func TestHugeTableIsSampled(t *testing.T) {
	data := must(model.Sparse(40, 1).Sample(2*maxDistinctRows, 1))
	if r := must(PC(data, Options{StructureOnly: true})); !warned(r, result.Subsample) || r.Rows != data.Total() {
		t.Errorf("%d rows, %+v", r.Rows, r.Warnings)
	}
}

// Tests of independence find a collider, but cannot direct a lone edge.
func ExamplePC() {
	m := must(model.Parse("a = noise(0.3)\nb = noise(0.4)\nc = (a or b) xor noise(0.1)\nd = noise(0.2)\ne = d xor noise(0.1)"))
	for _, edge := range must(PC(must(m.Sample(5000, 1)), Options{})).Edges {
		fmt.Println(edge.From, edge.To, "undirected:", edge.Undirected)
	}
	// Output:
	// a c undirected: false
	// b c undirected: false
	// d e undirected: true
}

// BenchmarkLimits times the largest inputs, and says whether they use up the budget of work.
func BenchmarkLimits(b *testing.B) {
	sample := func(m model.Model, rows int) func(testing.TB) *dataset.Dataset {
		return func(testing.TB) *dataset.Dataset { return must(m.Sample(rows, 1)) }
	}
	for _, c := range []struct {
		name string
		data func(testing.TB) *dataset.Dataset
	}{
		{"d=128,n=1000000", sample(model.Sparse(128, 1), 1_000_000)},
		{"all-linked", allLinked},
	} {
		b.Run(c.name, func(b *testing.B) {
			data := c.data(b)
			for _, method := range methods {
				b.Run(string(method), func(b *testing.B) {
					var r *result.Result
					for b.Loop() {
						r = must(fit(method, data, Options{}, maxWork))
					}
					b.Logf("%d edges, work limit reached: %t", len(r.Edges), warned(r, result.WorkLimit))
				})
			}
		})
	}
}

// allLinked is the worst case: 128 variables and counts so large that no two are independent.
func allLinked(testing.TB) *dataset.Dataset {
	data, source := must(model.Sparse(128, 1).Sample(200_000, 1)), random.New(1, "counts")
	rows := slices.Clone(data.Rows()[:maxDistinctRows])
	for r := range rows {
		rows[r].Count = int64(source.IntN(dataset.MaxTotal / maxDistinctRows))
	}
	return must(dataset.New(data.Names(), rows))
}
