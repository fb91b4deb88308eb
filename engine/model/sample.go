package model

import (
	"iter"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

// Draws yields rows observations of m, with variable v in bit v, hidden or not.
// Every variable takes one draw a row, so under one seed a longer sample extends
// a shorter one and a small change of a noise rate changes few rows.
func (m Model) Draws(rows int, seed uint64) iter.Seq[dataset.Pattern] {
	return func(yield func(dataset.Pattern) bool) {
		source := random.New(seed, "sample")
		for range rows {
			var p dataset.Pattern
			for v := range m.Variables {
				variable := &m.Variables[v]
				p = p.With(v, variable.draw(source, p.Index(variable.Parents)))
			}
			if !yield(p) {
				return
			}
		}
	}
}

func (v *Variable) draw(source *random.Source, row int) int {
	if v.Chances != nil {
		return source.Bit(v.Chances[row])
	}
	noise, value := source.Bit(v.Noise), int(v.Table[row]&1)
	if v.OrNoise {
		return value | noise
	}
	return value ^ noise
}

// Columns returns the shuffle that Sample applies: column c holds variable
// Columns(seed)[c]. Hidden variables have no column. It is never the model's own
// order, given two columns.
func (m Model) Columns(seed uint64) []int {
	var observed []int
	for v, variable := range m.Variables {
		if !variable.Hidden {
			observed = append(observed, v)
		}
	}
	source := random.New(seed, "columns")
	for {
		columns := source.Perm(len(observed))
		for c, i := range columns {
			columns[c] = observed[i]
		}
		if len(columns) < 2 || !slices.IsSorted(columns) {
			return columns
		}
	}
}

// Sample returns the frequency table of Draws with its columns shuffled, so
// that an estimator cannot read the causal order off their positions.
func (m Model) Sample(rows int, seed uint64) (*dataset.Dataset, error) {
	columns := m.Columns(seed)
	var counter dataset.Counter
	for draw := range m.Draws(rows, seed) {
		var shuffled dataset.Pattern
		for c, v := range columns {
			shuffled = shuffled.With(c, draw.Bit(v))
		}
		counter.Add(shuffled, 1)
	}
	names := make([]string, len(columns))
	for c, v := range columns {
		names[c] = m.Variables[v].Name
	}
	return counter.Dataset(names)
}
