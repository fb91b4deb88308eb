package model

import (
	"cmp"
	"math/bits"
)

// Work is counted in terms tried, never in time, so that the answer is the same
// on every machine.
const (
	searchWork = 20_000
	// polishWork is what may go into a nicer formula once one has been found.
	polishWork = 2_000
	// formulaWork is the cost of writing out and ranking one formula.
	formulaWork = 100
)

// step is the "term op" of the formula "term op (the rest)".
type step struct {
	term    *term
	negated bool
	op      Operator
}

func (s step) formula() Formula {
	if s.negated {
		return negation(s.term.formula)
	}
	return s.term.formula
}

// search peels terms off a goal until a single literal meets what is left.
type search struct {
	terms  [maxTermSize + 1][]term
	inputs uint
	work   int
	steps  []step
	best   Formula
	found  bool
}

// shortest looks for a formula of at most limit literals for a table that is
// not constant and has at most maxLiterals inputs.
func shortest(t Table, limit int) (Formula, bool) {
	g := goalOf(t)
	s := search{terms: termsOver[t.Inputs()](), inputs: uint(len(t) - 1), work: searchWork}
	for literals := 1; literals <= limit && !s.found; literals++ {
		s.extend(g, literals)
	}
	if s.best.count(OpInput) > 4 {
		if f, ok := majorityOfThree(g, s.best.inputSet()); ok {
			return f, true
		}
	}
	return s.best, s.found
}

// extend tries the ways to meet g with that many literals.
func (s *search) extend(g goal, literals int) {
	needed := g.needs(s.inputs)
	spare := literals - bits.OnesCount(needed)
	if spare < 0 {
		return
	}
	if literals == 1 {
		s.finish(g)
		return
	}
	// The smaller operand is the one peeled off.
	for size := 1; size <= min(literals/2, maxTermSize); size++ {
		for i := range s.terms[size] {
			t := &s.terms[size][i]
			if s.work <= 0 {
				return
			}
			if bits.OnesCount(t.inputs&^needed) <= spare {
				s.work--
				s.peel(g, t, needed, literals-size)
			}
		}
	}
}

func (s *search) peel(g goal, t *term, needed uint, literals int) {
	descend := func(next step, rest goal) {
		s.work--
		s.steps = append(s.steps, next)
		s.extend(rest, literals)
		s.steps = s.steps[:len(s.steps)-1]
	}
	// The term can stand in an AND if it holds every 1 and lacks a 0, and in an OR
	// if it holds a 1 and no 0. Its negation swaps holding and lacking.
	holds := [2]bool{g.zeros.meets(t.cells), g.ones.meets(t.cells)}
	lacks := [2]bool{g.zeros.meets(t.cells.not()), g.ones.meets(t.cells.not())}
	if !holds[0] || !holds[1] || !lacks[0] || !lacks[1] {
		for polarity, cells := range [...]cellSet{t.cells, t.cells.not()} {
			if !lacks[1] && lacks[0] {
				descend(step{t, polarity == 1, OpAnd}, goal{g.ones, g.zeros.and(cells)})
			}
			if !holds[0] && holds[1] {
				descend(step{t, polarity == 1, OpOr}, goal{g.ones.and(cells.not()), g.zeros})
			}
			holds, lacks = lacks, holds
		}
	}
	// XOR is always possible, so follow it only where it frees the rest of an
	// input, or where voids hide whether it does.
	changed := g.ones.or(g.zeros).and(t.cells)
	rest := goal{g.ones.xor(changed), g.zeros.xor(changed)}
	if shared := t.inputs & needed; shared == 0 || rest.needs(shared) != shared {
		descend(step{t, false, OpXor}, rest)
	}
}

// finish offers each formula that the steps so far and one literal make.
func (s *search) finish(g goal) {
	for i := range s.terms[1] {
		t := &s.terms[1][i]
		negated := g.metBy(t.cells.not())
		if !negated && !g.metBy(t.cells) {
			continue
		}
		f := step{term: t, negated: negated}.formula()
		for j := len(s.steps) - 1; j >= 0; j-- {
			f = join(s.steps[j].op, s.steps[j].formula(), f)
		}
		if !s.found || nicer(f, s.best) {
			s.best, s.found = f, true
		}
		s.work = min(s.work, polishWork) - formulaWork
	}
}

// nicer ranks two formulas of equal length.
func nicer(a, b Formula) bool {
	return cmp.Or(
		bits.OnesCount(b.inputSet())-bits.OnesCount(a.inputSet()),
		a.count(OpXor)-b.count(OpXor),
		a.count(OpNot)-b.count(OpNot),
	) < 0
}

// majorityOfThree returns the symmetric form of a vote among three literals. It
// is one literal longer than the shortest form, and far easier to recognise.
func majorityOfThree(g goal, inputs uint) (Formula, bool) {
	if bits.OnesCount(inputs) != 3 {
		return Formula{}, false
	}
	for negated := range 1 << 3 {
		var votes []Formula
		for rest := inputs; rest != 0; rest &= rest - 1 {
			votes = append(votes, literal(bits.TrailingZeros(rest), negated>>len(votes)&1 == 0))
		}
		pair := func(i, j int) Formula { return Formula{Op: OpAnd, Operands: []Formula{votes[i], votes[j]}} }
		if f := join(OpOr, pair(0, 1), pair(0, 2), pair(1, 2)); g.metBy(f.cells()) {
			return f, true
		}
	}
	return Formula{}, false
}
