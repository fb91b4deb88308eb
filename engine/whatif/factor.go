package whatif

import "slices"

// factor weighs each assignment of its scope, up to a constant. The scope's
// lowest variable is the least significant bit of a cell's position.
type factor struct {
	scope set
	cells []float64
}

// positions returns, for each assignment of scope, base plus the strides of
// the variables that are 1 in it.
func positions(scope set, base int, stride func(v int) int) []int {
	at := make([]int, 1<<scope.size())
	at[0] = base
	for i, v := range scope.members() {
		step, half := stride(v), 1<<i
		for j := range half {
			at[half+j] = at[j] + step
		}
	}
	return at
}

// within returns the cell of f for each assignment of a wider scope.
func (f factor) within(scope set) []int {
	members := f.scope.members()
	return positions(scope, 0, func(v int) int {
		if i := slices.Index(members, v); i >= 0 {
			return 1 << i
		}
		return 0
	})
}

// product multiplies factors whose scopes lie within scope. It keeps the
// largest cell near 1, so that many unlikely observations do not underflow.
func product(scope set, factors []factor) factor {
	p := factor{scope, slices.Repeat([]float64{1}, 1<<scope.size())}
	for _, f := range factors {
		largest := 0.0
		for i, at := range f.within(scope) {
			if p.cells[i] *= f.cells[at]; p.cells[i] > largest {
				largest = p.cells[i]
			}
		}
		if largest > 0 && largest < 1e-3 {
			for i := range p.cells {
				p.cells[i] /= largest
			}
		}
	}
	return p
}

func (f factor) sumOut(v int) factor {
	sum := factor{f.scope.minus(set{}.with(v)), make([]float64, len(f.cells)/2)}
	for i, at := range sum.within(f.scope) {
		sum.cells[at] += f.cells[i]
	}
	return sum
}
