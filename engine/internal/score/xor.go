// Package score weighs parent sets by their marginal likelihood and searches
// for the best one.
package score

import "math"

// XOR returns the log marginal likelihood of a variable that is a Boolean
// function of its parents XOR a noise, with every truth table equally likely
// and the noise rate p uniform on (0, 0.5):
//
//	∫ 2 · Π ½ · [ p^ones (1−p)^zeros + p^zeros (1−p)^ones ] dp
//
// The product runs over the parents' assignments. It depends only on the total
// of all counts and on each assignment's margin, ones − zeros. Margins of zero
// may be left out. The error is below 0.001 plus the rounding of the result.
func XOR(total int64, margins []int64) float64 {
	f := integrand{groups: make([]group, 0, 128)}
	return f.integrate(total, margins, Impossible)
}

// integrate returns XOR, or a quicker estimate of it if it is clearly below floor.
func (f *integrand) integrate(total int64, margins []int64, floor float64) float64 {
	var small [64]int32
	var largest int64
	f.groups = f.groups[:0]
	var lead, cells int64
	for _, margin := range margins {
		if size := abs(margin); size < int64(len(small)) {
			small[size]++
			largest |= size
		} else {
			f.groups = append(f.groups, group{float64(size), 1})
			lead, cells = lead+size, cells+1
		}
	}
	for size := int64(2); size <= largest; size++ {
		if count := int64(small[size]); count > 0 {
			f.groups = append(f.groups, group{float64(size), float64(count)})
			lead, cells = lead+size*count, cells+count
		}
	}
	// A margin of one is a factor ½ whatever p is.
	f.total, f.lead, f.cells = float64(total-int64(small[1])), float64(lead), float64(cells)
	halves := float64(small[1]) * math.Ln2
	peak, width := f.peak()
	if floor > Impossible {
		const slack = 2 // more than Laplace's approximation falls short
		if laplace := f.logAt(peak) + math.Log(5*width) - halves; laplace+slack < floor {
			return laplace
		}
	}
	return f.logIntegral(peak, width) - halves
}

// integrand is XOR's integrand in the log odds t = ln((1−p)/p):
//
//	Π cosh(margin·t/2) / (2·cosh(t/2))^(total+2)
//
// It is smooth and even and has one peak on t ≥ 0, so a few steps of the
// trapezoid rule are accurate, even where a Laplace approximation is not.
type integrand struct {
	groups []group
	total  float64
	// lead is the sum of the margins, and cells their number.
	lead, cells float64
}

// group is a number of assignments with the same absolute margin.
type group struct{ margin, cells float64 }

// negligible is the x beyond which exp(−x) no longer matters.
const negligible = 20

func (f *integrand) logAt(t float64) float64 {
	sum := -(f.total+2-f.lead)*t/2 - (f.total+2)*math.Log1p(exp(-t)) - f.cells*math.Ln2
	for _, g := range f.groups {
		if x := g.margin * t; x < negligible {
			sum += g.cells * softplus(x)
		}
	}
	return sum
}

// peak returns roughly where the integrand is highest, and how wide it is
// there. In x = tanh(t/2) the slope is concave, so Newton's method approaches
// its root from above without overshooting.
func (f *integrand) peak() (t, width float64) {
	n := f.total + 2
	for x := f.lead / n; ; {
		t = 2 * math.Atanh(x)
		slope, second, fourth := f.lead-n*x, n*(1-x*x), 0.0
		for _, g := range f.groups {
			if g.margin*t < negligible {
				tanh := tanhHalf(g.margin * t)
				bend := g.cells * g.margin * g.margin * (1 - tanh*tanh)
				slope -= g.cells * g.margin * (1 - tanh)
				second -= bend
				fourth += bend * g.margin * g.margin
			}
		}
		// The fourth derivative sets the width of a peak with a flat top.
		width = 2 / math.Sqrt(max(second, 0)+math.Sqrt(fourth))
		if second <= 0 || -2*slope/second < width/2 {
			return t, width
		}
		x = max(0, x+slope*(1-x*x)/second)
	}
}

func (f *integrand) logIntegral(peak, width float64) float64 {
	const tail = 11 // how far the log falls before the rest is ignored
	step := min(1.25*width, 1)
	centre := math.Round(peak / step)
	// Every grid point but 0 also stands for its mirror image.
	top, sum := f.logAt(centre*step), min(centre+1, 2)
	walk := func(i, direction float64) {
		for ; i >= 0; i += direction {
			height := f.logAt(i*step) - top
			weight := 2.0
			if i == 0 {
				weight = 1
			}
			sum += weight * exp(height)
			if height < -tail {
				return
			}
		}
	}
	walk(centre+1, 1)
	walk(centre-1, -1)
	return top + math.Log(sum*step)
}
