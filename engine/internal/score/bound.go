package score

import "math"

// Bound is an upper bound on a logarithm, in fixed point. Adding two bounds the
// product, and Or bounds the sum without the branches of LogAdd.
type Bound int64

const (
	boundUnit = 1 << 10
	// Barred bounds the logarithm of zero. A few dozen can be added up.
	Barred Bound = -1 << 57
)

// Above returns a Bound just above x.
func Above(x float64) Bound { return Bound(x*boundUnit) + 1 }

// Log returns b as an ordinary logarithm.
func (b Bound) Log() float64 { return float64(b) / boundUnit }

const gapStep = boundUnit / 16

// surplus[gap/gapStep] bounds how far a sum exceeds the larger of its two terms.
var surplus = func() (s [128]Bound) {
	for i := range s {
		s[i] = Above(math.Log1p(exp(-Bound(i * gapStep).Log())))
	}
	return s
}()

// Or returns a bound on LogAdd.
func (b Bound) Or(c Bound) Bound {
	high := max(b, c)
	return high + surplus[min(uint64(2*high-b-c)/gapStep, uint64(len(surplus)-1))]
}
