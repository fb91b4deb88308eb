package baseline

import (
	"math"
	"testing"
)

func TestPearsonSkipsStrataWithoutVariation(t *testing.T) {
	// Expected counts are 15 in the first table, and 12, 18, 28 and 42 in the last.
	statistic, freedom := pearson([]crossTable{{{20, 10}, {10, 20}}, {{7, 3}, {0, 0}}, {{4, 0}, {9, 0}}, {{10, 20}, {30, 40}}})
	if want := 4*25.0/15 + 4.0/12 + 4.0/18 + 4.0/28 + 4.0/42; math.Abs(statistic-want) > 1e-12 || freedom != 2 {
		t.Errorf("%v on %d degrees of freedom, want %v on 2", statistic, freedom, want)
	}
}
