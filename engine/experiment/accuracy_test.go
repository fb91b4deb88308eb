package experiment

import (
	"testing"

	"github.com/bexsam/bexsam-playground/engine/result"
)

func TestMethodsMeetTheirAccuracyTargets(t *testing.T) {
	for _, target := range []struct {
		method                  result.Method
		variables, rows, trials int
		strictF                 float64
	}{
		{result.Paper, 4, 1000, 1000, 0.81},
		{result.Paper, 8, 10_000, 500, 0.92},
		{result.Paper, 12, 10_000, 200, 0.87},
		{result.BestFit, 4, 1000, 1000, 0.81},
		{result.BestFit, 8, 1000, 300, 0.82},
		{result.BestFit, 12, 10_000, 50, 0.93},
		{result.BestFit, 16, 1000, 10, 0.80},
	} {
		e := Experiment{
			Settings: Settings{Seed: 1}, Methods: []result.Method{target.method}, Metrics: []Metric{strictF()}, parts: 1,
			Cells: []Cell{{Trials: target.trials, variables: target.variables, rows: target.rows, density: paperDensity}},
		}
		if got := must(e.Run(0))[0][0][0].Mean(); got < target.strictF {
			t.Errorf("%+v: strict F(A) = %.3f", target, got)
		}
	}
}
