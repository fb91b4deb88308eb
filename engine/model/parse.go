package model

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// The limits of a model's text, which bound the work that it can cause.
const (
	MaxTextBytes = 500_000
	MaxParents   = 16

	maxCells      = 1 << 18 // in all tables together
	maxOperands   = 1000    // in one formula, counting brackets and negations
	maxNameLength = 1000
)

// ParseError is a mistake in a model's text.
type ParseError struct {
	// Line and Column start at 1. Column counts characters.
	Line, Column int
	Cause        string
}

func (e *ParseError) Error() string {
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Cause)
}

// Parse reads a model with one line a variable, in any order:
//
//	hidden u = noise(0.3)               # sampled, but not in the data
//	a = u xor noise(0.2)
//	b = (a and not u) or noise(0.1)     # OR-noise
//	c = table(a, b: 0110) xor noise(0)  # a truth table
//	d = chance(c: 0.02, 0.6)            # P(d = 1) in each row
//
// From the tightest, the operators are not (! ¬), and (& ∧), xor (^ ⊕) and
// or (| ∨). The noise applies to the whole rule, and is 0 if left out.
//
// The variables keep the order of their lines, except that causes move ahead of
// their effects; parents are in that order too. Any error is a *ParseError.
func Parse(text string) (Model, error) {
	if len(text) > MaxTextBytes {
		return Model{}, &ParseError{1, 1, fmt.Sprintf("a model is at most %d kB of text", MaxTextBytes/1000)}
	}
	s := sorter{byName: map[string]*definition{}, positions: map[string]int{}}
	var definitions []*definition
	cells := 0
	for _, l := range linesOf(text) {
		d, err := parseLine(l)
		if err != nil {
			return Model{}, err
		}
		if d == nil {
			continue
		}
		cells += len(d.Table)
		if problem := s.objection(d, cells); problem != "" {
			return Model{}, l.errorAt(d.name.from, problem)
		}
		s.byName[d.Name], definitions = d, append(definitions, d)
	}
	if len(definitions) == 0 {
		return Model{}, &ParseError{1, 1, "the model is empty; begin with a line such as x1 = noise(0.3)"}
	}
	if !slices.ContainsFunc(definitions, func(d *definition) bool { return !d.Hidden }) {
		return Model{}, definitions[0].line.errorAt(0, "every variable is hidden, so there would be no data")
	}
	for _, d := range definitions {
		if err := s.place(d); err != nil {
			return Model{}, err
		}
	}
	return s.model, nil
}

// sorter puts definitions in causal order.
type sorter struct {
	byName    map[string]*definition
	positions map[string]int
	// waiting are the variables being placed, each an effect of the next.
	waiting []string
	model   Model
}

// objection says why d cannot join the definitions so far, if it cannot.
func (s *sorter) objection(d *definition, cells int) string {
	switch earlier := s.byName[d.Name]; {
	case earlier != nil:
		return fmt.Sprintf("%s is already defined on line %d", quote(d.Name), earlier.line.number)
	case utf8.RuneCountInString(d.Name) > maxNameLength:
		return fmt.Sprintf("a name has at most %d characters", maxNameLength)
	case len(s.byName) == dataset.MaxVariables:
		return fmt.Sprintf("a model has at most %d variables", dataset.MaxVariables)
	case cells > maxCells:
		return fmt.Sprintf("the truth tables have more than %d rows in all; use fewer parents", maxCells)
	}
	return ""
}

func (s *sorter) place(d *definition) error {
	if _, placed := s.positions[d.Name]; placed {
		return nil
	}
	s.waiting = append(s.waiting, d.Name)
	for _, parent := range d.parents {
		cause := s.byName[parent.text]
		if cause == nil {
			return d.line.errorAt(parent.from, quote(parent.text)+" is not defined; check the spelling, or give it a line of its own")
		}
		if start := slices.Index(s.waiting, parent.text); start >= 0 {
			cycle := slices.Clone(s.waiting[start:])
			slices.Reverse(cycle)
			return d.line.errorAt(parent.from, "a variable cannot be its own cause, as in the cycle "+parent.text+" → "+strings.Join(cycle, " → "))
		}
		if err := s.place(cause); err != nil {
			return err
		}
		d.Parents = append(d.Parents, s.positions[parent.text])
	}
	s.waiting = s.waiting[:len(s.waiting)-1]
	s.positions[d.Name] = len(s.model.Variables)
	s.model.Variables = append(s.model.Variables, d.WithParents(slices.Sorted(slices.Values(d.Parents))))
	return nil
}
