package baseline

import "math"

// alpha is the level of the independence test.
const alpha = 0.05

// independent reports whether the data is consistent with x and y being
// independent under every assignment of the given variables.
func (c *counter) independent(x, y int, given []int) bool {
	return chiSquareTail(pearson(c.cross(x, y, given))) > alpha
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

// chiSquareTail returns the chance of a statistic at least this large. For whole
// degrees of freedom that is a finite sum of Poisson terms.
func chiSquareTail(statistic float64, freedom int) float64 {
	if statistic == 0 {
		return 1
	}
	half, tail := statistic/2, 0.0
	if freedom%2 == 1 {
		tail = math.Erfc(math.Sqrt(half))
	}
	logHalf := math.Log(half)
	for j := float64(freedom)/2 - 1; j >= 0; j-- {
		tail += math.Exp(j*logHalf - half - logGamma(j+1))
	}
	return tail
}

func logGamma(x float64) float64 {
	value, _ := math.Lgamma(x)
	return value
}
