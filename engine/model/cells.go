package model

import "math/bits"

// cellSet is a set of cells of a table with maxLiterals inputs. Unlike in a
// Table, input i is bit i of a cell's number, so that one set of terms serves
// tables of every width.
type cellSet struct{ a, b, c, d uint64 }

func (s cellSet) and(t cellSet) cellSet { return cellSet{s.a & t.a, s.b & t.b, s.c & t.c, s.d & t.d} }
func (s cellSet) or(t cellSet) cellSet  { return cellSet{s.a | t.a, s.b | t.b, s.c | t.c, s.d | t.d} }
func (s cellSet) xor(t cellSet) cellSet { return cellSet{s.a ^ t.a, s.b ^ t.b, s.c ^ t.c, s.d ^ t.d} }
func (s cellSet) not() cellSet          { return cellSet{^s.a, ^s.b, ^s.c, ^s.d} }

func (s cellSet) meets(t cellSet) bool { return s.a&t.a|s.b&t.b|s.c&t.c|s.d&t.d != 0 }

// cellsWhere returns the cells whose number passes the test.
func cellsWhere(test func(cell int) bool) cellSet {
	var words [4]uint64
	for cell := range 1 << maxLiterals {
		if test(cell) {
			words[cell>>6] |= 1 << (cell & 63)
		}
	}
	return cellSet{words[0], words[1], words[2], words[3]}
}

// zeroAt holds, for each input that varies within a word, the cells where it is 0.
var zeroAt = [...]uint64{
	0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f,
	0x00ff00ff00ff00ff, 0x0000ffff0000ffff, 0x00000000ffffffff,
}

// flipped returns the cells that differ from one of s in that input alone.
func (s cellSet) flipped(input int) cellSet {
	switch input {
	case 6:
		return cellSet{s.b, s.a, s.d, s.c}
	case 7:
		return cellSet{s.c, s.d, s.a, s.b}
	}
	mask, shift := zeroAt[input], uint(1)<<input&63
	swap := func(w uint64) uint64 { return w&mask<<shift | w>>shift&mask }
	return cellSet{swap(s.a), swap(s.b), swap(s.c), swap(s.d)}
}

// goal is what a formula must compute; cells in neither set are free.
type goal struct{ ones, zeros cellSet }

func goalOf(t Table) goal {
	unused := 8 - t.Inputs()
	holding := func(value byte) cellSet {
		return cellsWhere(func(cell int) bool { return t[bits.Reverse8(uint8(cell))>>unused] == value })
	}
	return goal{holding('1'), holding('0')}
}

func (g goal) metBy(s cellSet) bool { return !g.ones.meets(s.not()) && !g.zeros.meets(s) }

// needs returns those of the candidate inputs that every formula for g mentions.
func (g goal) needs(candidates uint) uint {
	var needed uint
	for ; candidates != 0; candidates &= candidates - 1 {
		if input := bits.TrailingZeros(candidates); g.ones.flipped(input).meets(g.zeros) {
			needed |= 1 << input
		}
	}
	return needed
}

// cells returns the cells where f, which has no constants, is 1.
func (f Formula) cells() cellSet {
	if f.Op == OpInput {
		return inputCells()[f.Input]
	}
	s := f.Operands[0].cells()
	for _, operand := range f.Operands[1:] {
		s = s.combined(f.Op, operand.cells())
	}
	if isNot(f) {
		return s.not()
	}
	return s
}

func (s cellSet) combined(op Operator, t cellSet) cellSet {
	switch op {
	case OpAnd:
		return s.and(t)
	case OpOr:
		return s.or(t)
	default:
		return s.xor(t)
	}
}
