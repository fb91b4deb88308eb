package model

import "math/bits"

// plainGate returns the shortest of the AND, the OR and the parity of literals
// that fit t, which must hold both a 0 and a 1.
func plainGate(t Table) (best Formula, found bool) {
	consider := func(f Formula, fits bool) {
		if fits && (!found || f.count(OpInput) < best.count(OpInput)) {
			best, found = f, true
		}
	}
	consider(conjunction(t, '1'))
	nor, fits := conjunction(t, '0')
	consider(negation(nor), fits)
	consider(parity(t))
	return best, found
}

// conjunction returns the AND of the literals shared by all cells that hold
// value, if it excludes every cell with the opposite value.
func conjunction(t Table, value byte) (Formula, bool) {
	ones, zeros := len(t)-1, len(t)-1
	for i := 0; i < len(t) && ones|zeros != 0; i++ {
		if t[i] == value {
			ones, zeros = ones&i, zeros&^i
		}
	}
	free := (len(t) - 1) &^ (ones | zeros)
	for subset := free; ; subset = (subset - 1) & free {
		if t[ones|subset] == value^1 {
			return Formula{}, false
		}
		if subset == 0 {
			return join(OpAnd, t.literals(ones, zeros)...), true
		}
	}
}

// parity returns an XOR of inputs, or its negation, that fits t. It solves
// linear equations over GF(2), adding only those of cells it still gets wrong.
func parity(t Table) (Formula, bool) {
	// Bit 0 of an equation is the cell's value, bit 1 the constant term and the
	// rest the cell's index. Bit 0 of the solution is 1, so a satisfied equation
	// shares an even number of bits with it.
	byLeadingBit := make([]uint, t.Inputs()+2)
	solution := uint(1)
	for i := 0; i < len(t); i++ {
		equation := uint(i)<<2 | 2 | uint(t[i]&1)
		if t[i] == Void || bits.OnesCount(equation&solution)&1 == 0 {
			continue
		}
		for equation > 1 && byLeadingBit[bits.Len(equation)-1] != 0 {
			equation ^= byLeadingBit[bits.Len(equation)-1]
		}
		if equation == 1 {
			return Formula{}, false
		}
		byLeadingBit[bits.Len(equation)-1] = equation
		solution = 1
		for bit, known := range byLeadingBit {
			solution |= uint(bits.OnesCount(known&solution)&1) << bit
		}
		i = -1 // The new solution may break an earlier cell.
	}
	f := join(OpXor, t.literals(int(solution>>2), 0)...)
	if solution&2 != 0 {
		f = negation(f)
	}
	return f, true
}

// literals returns the plain and the negated inputs named by two sets of index bits.
func (t Table) literals(plain, negated int) []Formula {
	var literals []Formula
	for input := range t.Inputs() {
		if bit := len(t) >> (input + 1); (plain|negated)&bit != 0 {
			literals = append(literals, literal(input, plain&bit != 0))
		}
	}
	return literals
}
