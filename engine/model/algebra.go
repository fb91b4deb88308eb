package model

import (
	"cmp"
	"slices"
)

// The constructors here keep a formula in the shape a person would write:
// flat, with operands in the order of their inputs and few negations.

func literal(input int, positive bool) Formula {
	f := Formula{Op: OpInput, Input: input}
	if positive {
		return f
	}
	return negation(f)
}

func isNot(f Formula) bool { return f.Op == OpNot }

// dual swaps OpAnd and OpOr.
func dual(op Operator) Operator { return OpAnd + OpOr - op }

// absorbsNot reports whether De Morgan's law would cancel a negation inside f.
func absorbsNot(f Formula) bool {
	return (f.Op == OpAnd || f.Op == OpOr) && slices.ContainsFunc(f.Operands, isNot)
}

func negation(f Formula) Formula {
	switch {
	case isNot(f):
		return f.Operands[0]
	case absorbsNot(f):
		return join(dual(f.Op), negations(f.Operands)...)
	}
	return Formula{Op: OpNot, Operands: []Formula{f}}
}

func negations(formulas []Formula) []Formula {
	negated := make([]Formula, len(formulas))
	for i, f := range formulas {
		negated[i] = negation(f)
	}
	return negated
}

// join combines one or more operands with OpAnd, OpOr or OpXor.
func join(op Operator, operands ...Formula) Formula {
	if len(operands) == 1 {
		return operands[0]
	}
	if op == OpXor {
		return joinXor(operands)
	}
	var flat []Formula
	for _, f := range operands {
		switch {
		case f.Op == op:
			flat = append(flat, f.Operands...)
		case isNot(f) && f.Operands[0].Op == dual(op):
			flat = append(flat, negations(f.Operands[0].Operands)...)
		default:
			flat = append(flat, f)
		}
	}
	if slices.ContainsFunc(flat, func(f Formula) bool { return !isNot(f) }) {
		return ordered(op, flat)
	}
	return negation(ordered(dual(op), negations(flat)))
}

// joinXor cancels the operands' negations in pairs.
func joinXor(operands []Formula) Formula {
	var flat []Formula
	negated := false
	for _, f := range operands {
		if isNot(f) {
			f, negated = f.Operands[0], !negated
		}
		if f.Op == OpXor {
			flat = append(flat, f.Operands...)
		} else {
			flat = append(flat, f)
		}
	}
	if !negated {
		return ordered(OpXor, flat)
	}
	if i := slices.IndexFunc(flat, absorbsNot); i >= 0 {
		flat[i] = negation(flat[i])
		return ordered(OpXor, flat)
	}
	return negation(ordered(OpXor, flat))
}

func ordered(op Operator, operands []Formula) Formula {
	slices.SortStableFunc(operands, func(a, b Formula) int {
		// Of two sets of inputs, the one with the lowest input they do not share is first.
		x, y := a.inputSet(), b.inputSet()
		lowest := (x ^ y) & -(x ^ y)
		return cmp.Compare(y&lowest, x&lowest)
	})
	return Formula{Op: op, Operands: operands}
}

// inputSet has bit i set if f mentions input i.
func (f Formula) inputSet() uint {
	if f.Op == OpInput {
		return 1 << f.Input
	}
	var set uint
	for _, operand := range f.Operands {
		set |= operand.inputSet()
	}
	return set
}

// count returns the number of nodes of one kind.
func (f Formula) count(op Operator) int {
	n := 0
	if f.Op == op {
		n++
	}
	for _, operand := range f.Operands {
		n += operand.count(op)
	}
	return n
}
