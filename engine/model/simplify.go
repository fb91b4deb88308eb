package model

import "strings"

const (
	// maxLiterals is the length beyond which a table is easier to read than its formula.
	maxLiterals = 8
	// fewInputs is how many inputs the search can afford to keep even when
	// voids would let it do without some.
	fewInputs = 4
)

// Simplify returns a short formula that agrees with every cell of t that is not
// Void, or false if it finds none. Short means at most 8 literals, or a plain
// AND, OR or parity of any number of them.
//
// It prefers fewer literals, then mentioning more inputs, then fewer XORs and
// NOTs; only a majority of three is written out, as an OR of its three pairs.
// The search does a bounded amount of work, so it can miss an intricate formula.
// The same table always gives the same answer.
func Simplify(t Table) (Formula, bool) {
	switch {
	case !strings.Contains(string(t), "1"):
		return Formula{Op: OpFalse}, true
	case !strings.Contains(string(t), "0"):
		return Formula{Op: OpTrue}, true
	}
	gate, isGate := plainGate(t)
	limit := maxLiterals
	if isGate {
		limit = min(limit, gate.count(OpInput))
	}
	if narrow, inputs, ok := narrowed(t); ok {
		if f, found := shortest(narrow, limit); found {
			return f.renumbered(inputs), true
		}
	}
	return gate, isGate
}

// narrowed drops inputs that t can do without, and returns the positions of the
// others. It fails if they are too many for a short formula.
func narrowed(t Table) (Table, []int, bool) {
	var kept []int
	for input := range t.Inputs() {
		if t.Inputs() > fewInputs && !t.DependsOn(len(kept)) {
			t = t.without(len(kept))
		} else if kept = append(kept, input); len(kept) > maxLiterals {
			return "", nil, false
		}
	}
	return t, kept, true
}

// without merges the cells that differ only in an input that t does not depend on.
func (t Table) without(input int) Table {
	bit := 1 << (t.Inputs() - 1 - input)
	cells := make([]byte, len(t)/2)
	for i := range cells {
		low := i&(bit-1) | i&^(bit-1)<<1
		cells[i] = max(t[low], t[low|bit]) // Void sorts before both digits.
	}
	return Table(cells)
}

// renumbered returns a copy of f that reads inputs[i] where f reads i.
func (f Formula) renumbered(inputs []int) Formula {
	if f.Op == OpInput {
		return literal(inputs[f.Input], true)
	}
	operands := make([]Formula, len(f.Operands))
	for i, operand := range f.Operands {
		operands[i] = operand.renumbered(inputs)
	}
	return Formula{Op: f.Op, Operands: operands}
}
