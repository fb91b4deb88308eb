package baseline

import "gonum.org/v1/gonum/mathext"

// alpha is the level of the independence test.
const alpha = 0.05

// independent reports whether the data is consistent with x and y being
// independent under every assignment of the given variables.
func (c *counter) independent(x, y int, given []int) bool {
	statistic, freedom := pearson(c.cross(x, y, given))
	// A statistic up to its mean is far from significant, and slowest to look up.
	return statistic <= float64(freedom) || mathext.GammaIncRegComp(float64(freedom)/2, statistic/2) > alpha
}

// pearson returns the chi-square statistic and its degrees of freedom: one for
// each stratum in which both variables vary.
func pearson(tables []crossTable) (statistic float64, freedom int) {
	for _, t := range tables {
		a, b, c, d := float64(t[0][0]), float64(t[0][1]), float64(t[1][0]), float64(t[1][1])
		if margins := (a + b) * (c + d) * (a + c) * (b + d); margins > 0 {
			excess := float64(a*d) - float64(b*c) // the conversions keep a compiler from fusing
			statistic += (a + b + c + d) * excess * excess / margins
			freedom++
		}
	}
	return statistic, freedom
}
