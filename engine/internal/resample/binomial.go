package resample

import (
	"math"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

// Binomial returns the number of successes in n trials of chance p, in time that
// does not grow with n.
//
// Logarithms, whose last digit depends on the platform, only ever decide a
// comparison with a uniform draw. The number itself comes from arithmetic that
// IEEE 754 fixes, with conversions that keep a compiler from fusing operations.
func Binomial(source *random.Source, n int64, p float64) int64 {
	switch {
	case n == 0 || p <= 0:
		return 0
	case n == 1:
		return int64(source.Bit(p))
	case p > 0.5:
		return n - Binomial(source, n, 1-p)
	case float64(n)*p < 10:
		return byInversion(source, float64(n), p)
	}
	return byRejection(source, float64(n), p)
}

func byInversion(source *random.Source, n, p float64) int64 {
	left, chance, k := source.Float64(), math.Exp(n*math.Log1p(-p)), 0.0
	for left >= chance && k < n && chance > 0 {
		left -= chance
		chance *= (n - k) / (k + 1) * p / (1 - p)
		k++
	}
	return int64(k)
}

// byRejection is Hörmann's transformed rejection, BTRS.
func byRejection(source *random.Source, n, p float64) int64 {
	spread := math.Sqrt(n * p * (1 - p))
	b := 1.15 + float64(2.53*spread)
	a := -0.0873 + float64(0.0248*b) + float64(0.01*p)
	centre, mode := float64(n*p)+0.5, math.Floor((n+1)*p)
	for {
		u, v := source.Float64()-0.5, source.Float64()
		edge := 0.5 - math.Abs(u)
		k := math.Floor(float64((2*a/edge+b)*u) + centre)
		if k < 0 || k > n {
			continue
		}
		hat := (2.83 + 5.1/b) * spread / (a/(edge*edge) + b)
		if math.Log(v*hat) <= logFactorialRatio(mode, k)+logFactorialRatio(n-mode, n-k)+(k-mode)*math.Log(p/(1-p)) {
			return int64(k)
		}
	}
}

// logFactorialRatio returns ln(a!/b!), keeping the digits that a difference of
// two large log factorials would lose.
func logFactorialRatio(a, b float64) float64 {
	if min(a, b) < 1000 {
		above, _ := math.Lgamma(a + 1)
		below, _ := math.Lgamma(b + 1)
		return above - below
	}
	return (a+0.5)*math.Log1p((a-b)/b) + (a-b)*(math.Log(b)-1) + (1/a-1/b)/12
}
