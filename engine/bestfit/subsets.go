package bestfit

import "github.com/bexsam/bexsam-playground/engine/internal/score"

// squeeze numbers the sets that lack v consecutively, and spread undoes that.
func squeeze(v, s int) int { return s&(1<<v-1) | s>>(v+1)<<v }
func spread(v, i int) int  { return i + i&-(1<<v) }

// subsetBounds replaces each bound with one on the sum over its subsets.
func subsetBounds(bounds []score.Bound) {
	for bit := 1; bit < len(bounds); bit *= 2 {
		for s := bit; s < len(bounds); s = (s + 1) | bit {
			bounds[s] = bounds[s].Or(bounds[s^bit])
		}
	}
}

// subsetSums replaces each value with the log of the sum over its subsets.
func subsetSums(sums []float64) {
	for bit := 1; bit < len(sums); bit *= 2 {
		for s := bit; s < len(sums); s = (s + 1) | bit {
			sums[s] = score.LogAdd(sums[s], sums[s^bit])
		}
	}
}

// subsetMaxima replaces each value with the highest among its subsets.
func subsetMaxima(values []float64) {
	bit := 1
	for ; 4*bit <= len(values); bit *= 4 {
		both := 3 * bit
		for s := both; s < len(values); s = (s + 1) | both {
			none := values[s-both]
			low, high := higher(none, values[s-2*bit]), higher(none, values[s-bit])
			values[s-2*bit], values[s-bit], values[s] = low, high, higher(higher(low, high), values[s])
		}
	}
	for s := bit; s < len(values); s++ {
		values[s] = higher(values[s], values[s-bit])
	}
}

// higher is max, which for floats is a call in WASM.
func higher(a, b float64) float64 {
	if b > a {
		a = b
	}
	return a
}
