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
	// logOdds is ln((1−p)/p).
	logOdds float64
	// rows[margin+reach] has one row's absolute margin in its high half, and its loss
	// as a Bound, rounded down, in its low half.
	rows [2 * reach]uint64
}

const (
	reach     = 256
	tollCount = 16
)

var tolls = sync.OnceValue(func() *[tollCount]toll {
	all := new([tollCount]toll)
	for i := range all {
		t := &all[i]
		t.logOdds = 2 * math.Atanh((float64(i)+0.5)/tollCount)
		for margin := range reach + 1 {
			loss := max(0, math.Ln2-LogAdd(0, -float64(margin)*t.logOdds))
			row := uint64(margin)<<32 | uint64(loss*boundUnit)
			t.rows[reach-margin], t.rows[(reach+margin)%len(t.rows)] = row, row
		}
	}
	return all
})

// Bounder bounds the evidence of families in one data set, at a fraction of its cost.
type Bounder struct {
	total int64
	tolls *[tollCount]toll
	// recent remembers the results of rule, by the low bits of its argument.
	recent []ruleBound
}

type ruleBound struct {
	errors int64
	bound  Bound
}

// NewBounder returns a Bounder for about so many families of total observations.
func NewBounder(total int64, families int) *Bounder {
	b := &Bounder{total, tolls(), make([]ruleBound, 1<<bits.Len64(uint64(min(total/2, int64(families/4)))))}
	b.recent[0].errors = -1
	return b
}

// rule bounds XOR for a single truth table with so many errors, at most half.
func (b *Bounder) rule(errors int64) Bound {
	slot := &b.recent[errors&int64(len(b.recent)-1)]
	if slot.errors != errors {
		// By Stirling's formula, k! lies between √(2πk) and √(2π(k+⅓)) times (k/e)^k.
		n, wrong := float64(b.total), float64(errors)
		width := 2 * math.Sqrt(2*math.Pi*(wrong+1.0/3)*(n-wrong+1.0/3)/n) / (n + 1)
		if errors == 0 {
			width += exp(noiselessLogPrior)
		}
		const quadrature = 0.002 // more than XOR's own error
		*slot = ruleBound{errors, Above(likeliest(b.total, b.total-2*errors) + math.Log(width) + quadrature)}
	}
	return slot.bound
}

// XOR returns an upper bound on Evidence.XOR, and the sum of the absolute margins.
// The table holds the joint counts of the child and at most MaxParents parents, with
// the child's two values stride apart. The bound holds for any guess of that sum
// from 0 to the total, and is tighter for a close one.
func (b *Bounder) XOR(table []int64, stride int, guess int64) (bound Bound, lead int64) {
	if len(table) == 2 {
		// Without parents, Family scores by BDeu.
		return Above(Joint(table) - risingFor(0).log(b.total)), abs(table[0] - table[1])
	}
	if len(table) <= 8 {
		// Up to two parents, not every table is on offer.
		for i := range len(table) / 2 {
			at := i + i&-stride
			lead += abs(table[at] - table[at+stride])
		}
		return b.rule((b.total - lead) >> 1), lead
	}
	t := &b.tolls[int(tollCount*float64(guess)/float64(b.total+1))]
	lead, loss := t.sum(table, stride)
	// The loss is concave and rising in the log odds. So it is at least this above
	// t's, and at least in proportion below, where it acts as further errors.
	errors := (b.total - lead) >> 1
	return (b.rule(errors) - loss).Or(b.rule(errors + int64(loss.Log()/t.logOdds))), lead
}

// sum adds up the absolute margins and their tolls. It takes four at a time, to
// share the test for large margins.
func (t *toll) sum(table []int64, stride int) (lead int64, loss Bound) {
	var packed uint64
	for i := 0; i < len(table)/2; i += 4 {
		var a, b, c, d int64
		if stride >= 4 {
			at := i + i&-stride
			zeros, ones := (*[4]int64)(table[at:]), (*[4]int64)(table[at+stride:])
			a, b, c, d = ones[0]-zeros[0], ones[1]-zeros[1], ones[2]-zeros[2], ones[3]-zeros[3]
		} else if e := (*[8]int64)(table[2*i:]); stride == 2 {
			a, b, c, d = e[2]-e[0], e[3]-e[1], e[6]-e[4], e[7]-e[5]
		} else {
			a, b, c, d = e[1]-e[0], e[3]-e[2], e[5]-e[4], e[7]-e[6]
		}
		if uint64((a+reach)|(b+reach)|(c+reach)|(d+reach)) >= 2*reach {
			// Cut the margins down to the table's reach. The toll hardly grows beyond it.
			lead += abs(a) + abs(b) + abs(c) + abs(d)
			a, b, c, d = min(abs(a), reach-1), min(abs(b), reach-1), min(abs(c), reach-1), min(abs(d), reach-1)
			lead -= a + b + c + d
		}
		const mask = 2*reach - 1
		packed += t.rows[(a+reach)&mask] + t.rows[(b+reach)&mask] + t.rows[(c+reach)&mask] + t.rows[(d+reach)&mask]
	}
	return lead + int64(packed>>32), Bound(uint32(packed))
}

// Joint returns BDeu's sum over the joint counts of some variables. Evidence.Free
// follows from those of a family and of its parents, by Free.
func Joint(table []int64) float64 {
	r := risingFor(bits.Len(uint(len(table))) - 1)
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
