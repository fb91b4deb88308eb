package score

import (
	"math"
	"math/bits"
)

// strongestParity returns the set of candidates whose XOR agrees or disagrees
// with the child most often, or 0 if chance explains even that one. Such a set
// can be invisible to a search by single steps: no part of it says anything.
func strongestParity(total int64, cells []Cell, candidates int) uint32 {
	// The spectrum is computed in blocks, so that memory does not grow with 2^candidates.
	low := min(candidates, max(bits.Len(uint(len(cells)))+1, 12), 18)
	spectrum := make([]int64, 1<<low)
	var best uint32
	// The largest of 2^candidates chance agreements is about this strong.
	strength := int64(math.Sqrt(2 * float64(total) * float64(candidates) * math.Ln2))
	for high := uint32(0); high < 1<<candidates; high += 1 << low {
		clear(spectrum)
		for _, cell := range cells {
			sign := 1 - 2*int64(bits.OnesCount32(cell.Assignment&high)&1)
			spectrum[int(cell.Assignment)&(len(spectrum)-1)] += sign * cell.Margin
		}
		walshHadamard(spectrum)
		for i, agreement := range spectrum {
			if size := max(agreement, -agreement); size > strength {
				best, strength = high|uint32(i), size
			}
		}
	}
	return best
}

// walshHadamard transforms values in place, two levels at a time.
func walshHadamard(values []int64) {
	switch len(values) {
	case 1:
	case 2:
		values[0], values[1] = values[0]+values[1], values[0]-values[1]
	case 4:
		a, b, c, d := values[0]+values[1], values[0]-values[1], values[2]+values[3], values[2]-values[3]
		values[0], values[1], values[2], values[3] = a+c, b+d, a-c, b-d
	default:
		n := len(values) / 4
		w, x, y, z := values[:n], values[n:][:n], values[2*n:][:n], values[3*n:][:n]
		walshHadamard(w)
		walshHadamard(x)
		walshHadamard(y)
		walshHadamard(z)
		for i := range w {
			a, b, c, d := w[i]+x[i], w[i]-x[i], y[i]+z[i], y[i]-z[i]
			w[i], x[i], y[i], z[i] = a+c, b+d, a-c, b-d
		}
	}
}
