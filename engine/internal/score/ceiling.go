package score

import (
	"math"
	"math/bits"
	"sync"
)

// ceiling returns the log likelihood of the best table and noise rate. XOR
// cannot exceed it, for these parents or for any subset of them.
func ceiling(total int64, margins []int64) float64 {
	var lead int64
	for _, margin := range margins {
		lead += abs(margin)
	}
	return likeliest(total, lead)
}

// likeliest is ceiling, given the sum of the absolute margins.
func likeliest(total, lead int64) float64 {
	if lead == total {
		return 0
	}
	n, errors := float64(total), float64(total-lead)/2
	return errors*math.Log(errors/n) + (n-errors)*math.Log1p(-errors/n)
}

// toll is what XOR's integrand loses against the best table at one noise rate,
// because every row of the table could have had the other value.
type toll struct {
	// share is 1 − 2p, and logOdds is ln((1−p)/p).
	share, logOdds float64
	// byMargin is the loss of one row in units of tollUnit, rounded down.
	byMargin [64]uint16
}

const tollUnit = 1.0 / (1 << 16)

var tolls = sync.OnceValue(func() *[16]toll {
	all := new([16]toll)
	for i := range all {
		t := &all[i]
		t.share = (float64(i) + 0.5) / float64(len(all))
		t.logOdds = 2 * math.Atanh(t.share)
		for margin := range t.byMargin {
			t.byMargin[margin] = uint16(max(0, math.Ln2-LogAdd(0, -float64(margin)*t.logOdds)) / tollUnit)
		}
	}
	return all
})

// XORBound returns an upper bound on Evidence.XOR at a fraction of its cost, and
// the sum of the absolute margins. The table holds the joint counts of the child
// and its parents, with the child's two values stride apart. The bound holds for
// any guess of that sum from 0 to total, and is tighter for a close one.
func XORBound(total int64, table []int64, stride int, guess int64) (bound float64, lead int64) {
	const noiselessShare = math.Ln2 // the exact rule can at most double the evidence
	all := tolls()
	t := &all[guess*int64(len(all))/(total+1)]
	if len(table) <= 8 {
		// Up to two parents, not every table is on offer.
		for i := range len(table) / 2 {
			at := i + i&-stride
			lead += abs(table[at] - table[at+stride])
		}
		return likeliest(total, lead) + noiselessShare, lead
	}
	lead, units := t.sum(table, stride)
	// The loss is concave and rising in the log odds. So it is at least this above
	// t's, and at least in proportion below, where it acts as a smaller lead.
	loss := float64(units) * tollUnit
	bound = likeliest(total, lead) - loss
	if smaller := lead - int64(2*loss/t.logOdds); float64(smaller) < t.share*float64(total) {
		bound = max(bound, likeliest(total, smaller))
	}
	return bound + noiselessShare, lead
}

// sum adds up the absolute margins and their tolls. It takes four at a time,
// because each turn of a loop is slow in WASM.
func (t *toll) sum(table []int64, stride int) (lead, units int64) {
	// Four margins lie in eight cells that differ in the child and two other bits.
	near, far := 1, 2
	switch stride {
	case 1:
		near, far = 2, 4
	case 2:
		far = 4
	}
	const last = int64(len(t.byMargin) - 1)
	spanned := stride | near | far
	for at := 0; at < len(table); at = ((at | spanned) + 1) &^ spanned {
		zeros, ones := table[at:], table[at+stride:]
		d := abs(ones[near+far] - zeros[near+far])
		a, b, c := abs(ones[0]-zeros[0]), abs(ones[near]-zeros[near]), abs(ones[far]-zeros[far])
		lead += a + b + c + d
		units += int64(t.byMargin[min(a, last)&last]) + int64(t.byMargin[min(b, last)&last]) +
			int64(t.byMargin[min(c, last)&last]) + int64(t.byMargin[min(d, last)&last])
	}
	return lead, units
}

// Joint returns BDeu's sum over the joint counts of some variables. Evidence.Free
// follows from those of a family and of its parents, by Free.
func (s *Scorer) Joint(table []int64) float64 {
	r := s.risingFor(bits.Len(uint(len(table))) - 1)
	var even, odd float64
	for ; len(table) >= 2; table = table[2:] {
		if a, b := table[0], table[1]; uint64(a|b) < tabulated {
			even, odd = even+r.table[a], odd+r.table[b]
		} else {
			even, odd = even+r.log(a), odd+r.log(b)
		}
	}
	if len(table) == 1 {
		return r.log(table[0])
	}
	return even + odd
}

// Free returns Evidence.Free, to within rounding, from the Joint of a family and
// that of its parents.
func Free(family, parents float64) float64 { return family - parents + freeLogPrior }
