package view

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Term is a piece of an equation: a symbol, a variable or a variable's noise.
type Term struct {
	Symbol string
	Name   *Name
	Noise  bool
}

// Card describes one variable of a result.
type Card struct {
	Variable result.Variable
	Name     Name
	Equation []Term
	Sentence string
	// Truth is nil unless the data was generated.
	Truth *TrueEquation
}

// TrueEquation is the equation that generated a variable.
type TrueEquation struct {
	Equation []Term
	Noise    string
	Differs  bool
}

// Equation typesets name = table(parents) ⊕ noise.
func (n Namer) Equation(name string, parents []string, table model.Table) []Term {
	var terms []Term
	for _, token := range explain.Equation(name, parents, table) {
		if token.Kind == explain.Symbol {
			terms = append(terms, Term{Symbol: token.Text})
		} else {
			terms = append(terms, Term{Name: new(n.Name(token.Text)), Noise: token.Kind == explain.Noise})
		}
	}
	return terms
}

func (n Namer) card(v result.Variable, generated *protocol.Generated) Card {
	card := Card{
		Variable: v,
		Name:     n.Name(v.Name),
		Equation: n.Equation(v.Name, v.Parents, v.Table),
		Sentence: explain.Sentence(v.Name, v.Parents, v.Table, v.Noise),
	}
	if generated == nil {
		return card
	}
	names := generated.Truth.Names()
	truth := generated.Truth.Variables[slices.Index(names, v.Name)]
	parents := make([]string, len(truth.Parents))
	for i, parent := range truth.Parents {
		parents[i] = names[parent]
	}
	card.Truth = &TrueEquation{
		Equation: n.Equation(v.Name, parents, truth.Table),
		Noise:    explain.Percent(truth.Noise),
		Differs:  slices.Contains(generated.Comparison.WrongFunction, v.Name),
	}
	return card
}
