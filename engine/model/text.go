package model

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

var operatorWords = [...]string{OpFalse: "0", OpTrue: "1", OpNot: "not", OpAnd: "and", OpOr: "or", OpXor: "xor"}

// Text returns f as it is written in a model, such as "x1 and not (x2 or x3)",
// with names[i] for input i. An AND, OR or XOR inside another operator is always
// in parentheses. A name that is a keyword, in any case, or is not a plain
// identifier is in double quotes, with Go's escapes.
func (f Formula) Text(names []string) string {
	switch f.Op {
	case OpFalse, OpTrue:
		return operatorWords[f.Op]
	case OpInput:
		return nameText(names[f.Input])
	}
	operands := make([]string, len(f.Operands))
	for i, operand := range f.Operands {
		operands[i] = operand.Text(names)
		if len(operand.Operands) > 1 {
			operands[i] = "(" + operands[i] + ")"
		}
	}
	if isNot(f) {
		return operatorWords[OpNot] + " " + operands[0]
	}
	return strings.Join(operands, " "+operatorWords[f.Op]+" ")
}

func nameText(name string) string {
	if isIdentifier(name) && !isKeyword(name) {
		return name
	}
	return strconv.Quote(name)
}

func isIdentifier(name string) bool {
	for i, r := range name {
		if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r)) {
			return false
		}
	}
	return name != ""
}

func isKeyword(name string) bool {
	word := strings.ToLower(name)
	return word == "noise" || slices.Contains(operatorWords[:], word)
}
