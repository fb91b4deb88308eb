package explain

import (
	"strings"

	"github.com/bexsam/bexsam-playground/engine/model"
)

// condition is a formula without NOT, which is hard to say unambiguously.
type condition struct {
	op    model.Operator
	input int
	// value is what an input or an XOR must come to.
	value bool
	parts []condition
}

// conditionOf returns the condition under which f has the given value.
func conditionOf(f model.Formula, value bool) condition {
	if f.Op == model.OpNot {
		return conditionOf(f.Operands[0], !value)
	}
	c := condition{op: f.Op, input: f.Input, value: value}
	switch {
	case f.Op == model.OpAnd && !value:
		c.op = model.OpOr
	case f.Op == model.OpOr && !value:
		c.op = model.OpAnd
	}
	for _, operand := range f.Operands {
		c.parts = append(c.parts, conditionOf(operand, value || f.Op == model.OpXor))
	}
	return c
}

func (c condition) words(names []string) string {
	if phrase, ok := c.phrase(names); ok {
		return phrase
	}
	if c.op == model.OpXor {
		return c.nestedParity(names)
	}
	if c.op == model.OpAnd {
		return strings.Join(c.clauses(names), " and ")
	}
	return strings.Join(c.clauses(names), " or ")
}

// when words a whole condition, making plain that an OR at its top is inclusive.
func (c condition) when(names []string) string {
	if _, isPhrase := c.phrase(names); isPhrase || c.op != model.OpOr {
		return "when " + c.words(names)
	}
	if len(c.parts) == 2 && c.parts[0].op == model.OpInput && c.parts[1].op == model.OpInput {
		return "when " + c.words(names) + " (or both)"
	}
	var cases []string
	for _, part := range c.grouped() {
		cases = append(cases, "when "+part.words(names))
	}
	return strings.Join(cases, ", or ")
}

func (c condition) clauses(names []string) []string {
	var clauses []string
	for _, part := range c.grouped() {
		clauses = append(clauses, part.clause(names))
	}
	return clauses
}

// clause words a part of a larger condition, in brackets if its own "and" or
// "or" could be read as the larger one's.
func (c condition) clause(names []string) string {
	if phrase, ok := c.phrase(names); ok {
		return phrase
	}
	return "(" + c.words(names) + ")"
}

// phrase words a condition that asks the same of all its inputs, and so needs
// only one verb.
func (c condition) phrase(names []string) (string, bool) {
	if c.op == model.OpInput {
		return names[c.input] + " is " + c.digit(), true
	}
	var subjects []string
	for _, part := range c.parts {
		if part.op != model.OpInput || part.value != c.parts[0].value {
			return "", false
		}
		subjects = append(subjects, names[part.input])
	}
	list, digit, pair := List(subjects), c.parts[0].digit(), len(subjects) == 2
	switch {
	case c.op == model.OpOr:
		return "at least one of " + list + " is " + digit, true
	case c.op == model.OpAnd && pair:
		return list + " are both " + digit, true
	case c.op == model.OpAnd:
		return list + " are all " + digit, true
	case !pair:
		return c.oddOrEven() + " of " + list + " are " + digit, true
	case c.value:
		return list + " differ", true
	}
	return list + " are equal", true
}

// grouped returns the parts of an AND or OR, with the inputs that must have the
// same value gathered into one part.
func (c condition) grouped() []condition {
	var parts []condition
	groupOf := map[bool]int{}
	for _, part := range c.parts {
		i, started := groupOf[part.value]
		switch {
		case part.op != model.OpInput:
			parts = append(parts, part)
		case !started:
			groupOf[part.value] = len(parts)
			parts = append(parts, part)
		case parts[i].op == model.OpInput:
			parts[i] = condition{op: c.op, parts: []condition{parts[i], part}}
		default:
			parts[i].parts = append(parts[i].parts, part)
		}
	}
	return parts
}

func (c condition) nestedParity(names []string) string {
	clauses := make([]string, len(c.parts))
	if len(clauses) == 2 && c.value {
		return "either " + c.parts[0].clause(names) + " or " + c.parts[1].clause(names) + ", but not both"
	}
	for i, part := range c.parts {
		clauses[i] = "(" + part.words(names) + ")"
	}
	if len(clauses) == 2 {
		return "both or neither of " + List(clauses) + " hold"
	}
	return c.oddOrEven() + " of " + List(clauses) + " hold"
}

func (c condition) digit() string {
	if c.value {
		return "1"
	}
	return "0"
}

func (c condition) oddOrEven() string {
	if c.value {
		return "an odd number"
	}
	return "an even number"
}
