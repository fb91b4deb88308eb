package score

import (
	"math"
	"math/bits"
)

// strongestParity returns the set of candidates whose XOR agrees or disagrees
// with the child most often, or 0 if chance explains even that one. Such a set
// can be invisible to a search by single steps: no part of it says anything.
func strongestParity(total int64, cells []Cell, candidates int) uint32 {
	// The largest of 2^candidates chance agreements is about this strong.
	strength := int64(math.Sqrt(2 * float64(total) * float64(candidates) * math.Ln2))
	if strength >= total {
		return 0
	}
	// The spectrum is computed in blocks, so that memory does not grow with
	// 2^candidates. The transform is linear, so one word carries several blocks in
	// lanes, each with room for twice the total and a sign.
	low := min(candidates, max(bits.Len(uint(len(cells)))+1, 12), 18)
	width := bits.Len64(uint64(total)) + 2
	laneBits := min(bits.Len(uint(64/width))-1, candidates-low)
	// signs[a] is the factor of a cell that has the bits a above low, lane by lane.
	signs := make([]int64, 1<<laneBits)
	for a := range signs {
		for lane := range signs {
			signs[a] += parity(uint32(a&lane)) << (lane * width)
		}
	}
	ones, half := signs[0], int64(1)<<(width-1)
	spectrum := make([]int64, 1<<low)
	var best uint32
	for high := uint32(0); high < 1<<candidates; high += 1 << (low + laneBits) {
		clear(spectrum)
		for _, cell := range cells {
			sign := parity(cell.Assignment&high) * signs[int(cell.Assignment>>(low&31))&(len(signs)-1)]
			spectrum[int(cell.Assignment)&(len(spectrum)-1)] += sign * cell.Margin
		}
		walshHadamard(spectrum)
		// With the bias, a lane's top bit is set if it is at least as strong as the best.
		bias, tops := (half-strength)*ones, half*ones
		for i, agreements := range spectrum {
			if ((bias+agreements)|(bias-agreements))&tops == 0 {
				continue
			}
			for lane := range signs {
				size := abs((tops+agreements)>>(lane*width)&(2*half-1) - half)
				if set := high | uint32(lane<<low|i); size > strength || size == strength && set < best {
					best, strength, bias = set, size, (half-size)*ones
				}
			}
		}
	}
	return best
}

// parity returns −1 if an odd number of bits are set, and otherwise 1.
func parity(set uint32) int64 { return 1 - 2*int64(bits.OnesCount32(set)&1) }

// walshHadamard transforms eight or more values in place, several levels in each pass.
func walshHadamard(values []int64) {
	for rest := values; len(rest) >= 8; rest = rest[8:] {
		a, b, c, d := butterfly(rest[0], rest[1], rest[2], rest[3])
		e, f, g, h := butterfly(rest[4], rest[5], rest[6], rest[7])
		rest[0], rest[1], rest[2], rest[3] = a+e, b+f, c+g, d+h
		rest[4], rest[5], rest[6], rest[7] = a-e, b-f, c-g, d-h
	}
	n := 8
	for ; 4*n <= len(values); n *= 4 {
		for rest := values; len(rest) > 0; rest = rest[4*n:] {
			w, x, y, z := rest[:n], rest[n:][:n], rest[2*n:][:n], rest[3*n:][:n]
			for i := range w {
				w[i], x[i], y[i], z[i] = butterfly(w[i], x[i], y[i], z[i])
			}
		}
	}
	for i, y := range values[n:] {
		values[i], values[n+i] = values[i]+y, values[i]-y
	}
}

// butterfly is the transform of four values.
func butterfly(w, x, y, z int64) (_, _, _, _ int64) {
	a, b, c, d := w+x, w-x, y+z, y-z
	return a + c, b + d, a - c, b - d
}
