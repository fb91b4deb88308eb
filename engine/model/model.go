// Package model describes BExSAM models: each variable is a Boolean function of
// its parents, XOR a noise of its own. So that the assumptions can be broken, a
// variable may also have OR-noise or a free probability table, or be hidden.
package model

import "slices"

// Variable is one equation of a model.
type Variable struct {
	Name string
	// Parents are the inputs of Table, as positions in Model.Variables.
	Parents []int
	Table   Table
	// Noise is the probability that the table's value is flipped.
	Noise float64
	// OrNoise makes the noise turn a 0 into a 1, but never a 1 into a 0.
	OrNoise bool `json:",omitempty"`
	// Chances, unless nil, holds the probability of a 1 in each row. Table then
	// only gives the likelier value, and Noise and OrNoise have no effect.
	Chances []float64 `json:",omitempty"`
	// Hidden keeps the variable out of the data. It still acts on its children.
	Hidden bool `json:",omitempty"`
}

// Chance returns the probability that v is 1 in a row of its table, whatever
// the form of its noise. A void row counts as a 0.
func (v Variable) Chance(row int) float64 {
	switch {
	case v.Chances != nil:
		return v.Chances[row]
	case v.Table[row] != '1':
		return v.Noise
	case v.OrNoise:
		return 1
	}
	return 1 - v.Noise
}

// Model lists its variables from causes to effects: a parent always stands
// before its child.
type Model struct {
	Variables []Variable
}

// Names returns the variables' names in causal order.
func (m Model) Names() []string {
	names := make([]string, len(m.Variables))
	for v, variable := range m.Variables {
		names[v] = variable.Name
	}
	return names
}

// ParentNames returns the names of the parents of the variable at position v.
func (m Model) ParentNames(v int) []string {
	names := make([]string, len(m.Variables[v].Parents))
	for i, parent := range m.Variables[v].Parents {
		names[i] = m.Variables[parent].Name
	}
	return names
}

// Reduced returns v without the parents that its table, or its Chances, ignore.
// The table must have no voids.
func (v Variable) Reduced() Variable {
	var parents []int
	for input, parent := range v.Parents {
		if v.dependsOn(input) {
			parents = append(parents, parent)
		}
	}
	return v.WithParents(parents)
}

func (v Variable) dependsOn(input int) bool {
	bit := 1 << (len(v.Parents) - 1 - input)
	for row, chance := range v.Chances {
		if chance != v.Chances[row^bit] {
			return true
		}
	}
	return v.Table.DependsOn(input)
}

// WithParents returns v with its table laid out over other parents, in the order
// given. A new parent has no effect, and one left out is held at 0.
func (v Variable) WithParents(parents []int) Variable {
	oldRows := []int{0}
	for _, parent := range slices.Backward(parents) {
		bit := 0
		if input := slices.Index(v.Parents, parent); input >= 0 {
			bit = 1 << (len(v.Parents) - 1 - input)
		}
		for _, row := range oldRows {
			oldRows = append(oldRows, row|bit)
		}
	}
	cells := make([]byte, len(oldRows))
	var chances []float64
	for row, old := range oldRows {
		cells[row] = v.Table[old]
		if v.Chances != nil {
			chances = append(chances, v.Chances[old])
		}
	}
	v.Parents, v.Table, v.Chances = parents, Table(cells), chances
	return v
}
