package scenario

import (
	"math"
	"slices"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/result"
)

func solve(t *testing.T, s Scenario) *result.Result {
	t.Helper()
	data, err := s.Source.Load()
	if err != nil {
		t.Fatal(err)
	}
	found, err := s.Fit(data, Watch{})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestLeukemiaIsAnExactTie(t *testing.T) {
	found := solve(t, Scenario{Source: Source{Study: Leukemia}, Method: result.Paper})
	first := found.Steps[0]
	if found.Rows != 128_186 || len(first.Tied) != 1 || math.Abs(first.Scores[0].Value-9.36231e-06) > 1e-11 {
		t.Errorf("%d rows, first step %+v", found.Rows, first)
	}
}

func TestCollegeRemovesIQFirst(t *testing.T) {
	found := solve(t, Scenario{Source: Source{Study: College}, Method: result.Paper})
	if found.Rows != 2543 || !slices.Equal(found.Order, []string{"PE", "CP", "IQ"}) {
		t.Errorf("%d rows, order %v", found.Rows, found.Order)
	}
	for i, want := range []float64{0.021567, 0.122971, 0.046104} {
		if got := found.Steps[0].Scores[i]; math.Abs(got.Value-want) > 1e-6 {
			t.Errorf("%+v; want %v", got, want)
		}
	}
}
