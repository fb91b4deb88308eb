package experiment

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/model"
)

// HiddenCause is a variable of the true model that is not in the data.
type HiddenCause struct {
	Name string `json:"name"`
	// Affects lists, in causal order, the observed variables that it acts on
	// directly or through other hidden ones. Two or more are confounded.
	Affects []string `json:"affects"`
}

// HiddenCauses returns the hidden variables of m, in causal order.
func HiddenCauses(m model.Model) []HiddenCause {
	var hidden []HiddenCause
	causes := nearestCauses(m)
	for h, variable := range m.Variables {
		if !variable.Hidden {
			continue
		}
		cause := HiddenCause{variable.Name, []string{}}
		for v, effect := range m.Variables {
			if !effect.Hidden && slices.Contains(causes[v], h) {
				cause.Affects = append(cause.Affects, effect.Name)
			}
		}
		hidden = append(hidden, cause)
	}
	return hidden
}

// nearestCauses returns for each variable the parents that matter to it, and
// with each hidden one its own nearest causes.
func nearestCauses(m model.Model) [][]int {
	causes := make([][]int, len(m.Variables))
	for v, variable := range m.Variables {
		for _, parent := range variable.Reduced().Parents {
			causes[v] = append(causes[v], parent)
			if m.Variables[parent].Hidden {
				causes[v] = append(causes[v], causes[parent]...)
			}
		}
		slices.Sort(causes[v])
		causes[v] = slices.Compact(causes[v])
	}
	return causes
}
