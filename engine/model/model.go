// Package model describes BExSAM models: each variable is a Boolean function of
// its parents, XOR a noise of its own.
package model

// Variable is one equation of a model.
type Variable struct {
	Name string
	// Parents are the inputs of Table, as positions in Model.Variables.
	Parents []int
	Table   Table
	// Noise is the probability that the table's value is flipped.
	Noise float64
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

// Reduced returns v without the parents that its table ignores. The table must
// have no voids.
func (v Variable) Reduced() Variable {
	var parents []int
	ignored := 0
	for input, parent := range v.Parents {
		if v.Table.DependsOn(input) {
			parents = append(parents, parent)
		} else {
			ignored |= 1 << (len(v.Parents) - 1 - input)
		}
	}
	var cells []byte
	for i := range len(v.Table) {
		if i&ignored == 0 {
			cells = append(cells, v.Table[i])
		}
	}
	v.Parents, v.Table = parents, Table(cells)
	return v
}
