// Package checks tests the assumptions of a fitted model against its data.
package checks

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/mathext"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// level is the chance of a false alarm that one check allows itself, shared
// among all the variables or pairs that it tests.
const level = 0.01

// Run returns the four checks of r, whose Variables must describe data.
func Run(data *dataset.Dataset, r *result.Result) []result.Check {
	return []result.Check{skewness(r.Variables), oneRate(r.Variables), independence(data, r.Variables), coverage(data, r)}
}

// moments is the mean and variance that a statistic has when the assumption holds.
type moments struct{ mean, variance float64 }

// chiSquareOne is those of a chi-square with one degree of freedom.
var chiSquareOne = moments{1, 2}

// tail returns the chance of the statistic or more, under the gamma
// distribution with these moments.
func (m moments) tail(statistic float64) float64 {
	if statistic <= 0 || m.mean <= 0 || m.variance <= 0 {
		return 1
	}
	if m == chiSquareOne {
		return math.Erfc(math.Sqrt(statistic / 2)) // the same, and far quicker
	}
	scale := m.variance / m.mean
	return mathext.GammaIncRegComp(m.mean/scale, statistic/scale)
}

func freeTables(variables []result.Variable) (names []string) {
	for _, v := range variables {
		if v.Kind == result.FreeTable {
			names = append(names, v.Name)
		}
	}
	return names
}

// andOthers ends a finding that has described one of several cases.
func andOthers(cases int, noun string) string {
	switch cases {
	case 1:
		return ""
	case 2:
		return " So it is with one other " + noun + "."
	}
	return fmt.Sprintf(" So it is with %d other %ss.", cases-1, noun)
}
