package model

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Of these words only noiseWord is reserved: the others are known by their place.
const (
	noiseWord  = "noise"
	hiddenWord = "hidden"
	tableWord  = "table"
	chanceWord = "chance"
)

var operatorWords = [...]string{OpFalse: "0", OpTrue: "1", OpNot: "not", OpAnd: "and", OpOr: "or", OpXor: "xor"}

// Text returns m in the form that Parse reads, one line a variable. Parse gives
// m back if its parents are in causal order and its tables have no voids.
func (m Model) Text() string {
	var text strings.Builder
	for v, variable := range m.Variables {
		text.WriteString(variable.text(m.ParentNames(v)) + "\n")
	}
	return text.String()
}

func (v Variable) text(parents []string) string {
	head := nameText(v.Name) + " = "
	if v.Hidden {
		head = hiddenWord + " " + head
	}
	if v.Chances != nil {
		chances := make([]string, len(v.Chances))
		for row, chance := range v.Chances {
			chances[row] = numberText(chance)
		}
		return head + listText(chanceWord, parents, strings.Join(chances, ", "))
	}
	noise, op := noiseWord+"("+numberText(v.Noise)+")", OpXor
	if v.OrNoise {
		op = OpOr
	} else if v.Table == "0" {
		return head + noise
	}
	return head + ruleText(v.Table, parents) + " " + operatorWords[op] + " " + noise
}

// ruleText writes a formula only if it keeps every parent.
func ruleText(t Table, parents []string) string {
	f, short := Simplify(t)
	switch {
	case !short || bits.OnesCount(f.inputSet()) < len(parents):
		return listText(tableWord, parents, strings.ReplaceAll(string(t), string(Void), "0"))
	case len(f.Operands) > 1:
		return "(" + f.Text(parents) + ")"
	}
	return f.Text(parents)
}

func listText(word string, parents []string, values string) string {
	names := make([]string, len(parents))
	for i, parent := range parents {
		names[i] = nameText(parent)
	}
	return word + "(" + strings.Join(names, ", ") + ": " + values + ")"
}

func numberText(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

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
	return word == noiseWord || slices.Contains(operatorWords[:], word)
}
