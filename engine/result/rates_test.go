package result

import (
	"fmt"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

func TestRatesHaveWilsonIntervals(t *testing.T) {
	v := Variable{Counts: []dataset.Counts{{Zeros: 1}, {Zeros: 15, Ones: 85}, {}, {Ones: 10}}}
	got := ""
	for _, rate := range v.Rates(1, 99) {
		got += fmt.Sprintf("%d %d %.2f %.3f;", rate.Row, rate.Observations, rate.Rate, rate.Interval)
	}
	if got != "1 100 0.15 {0.093 0.233};3 10 0.00 {0.000 0.278};" {
		t.Errorf("got %s", got)
	}
	if !Scant(v.Counts[0]) || Scant(v.Counts[2]) || Scant(v.Counts[3]) {
		t.Error("only the first row is scant")
	}
}
