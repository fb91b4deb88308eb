package impute

import (
	"cmp"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/internal/resample"
)

func compare(p, q dataset.Pattern) int { return slices.Compare(p[:], q[:]) }

// table is the data as filled so far.
type table struct {
	variables int
	complete  []dataset.Row
	groups    []group
}

// group is the observations that agree in what is missing and in what is not.
type group struct {
	missing dataset.Pattern
	// fillings shares the observations out among the ways of completing them.
	fillings []dataset.Row
}

func newTable(partial *dataset.Partial) *table {
	rows := slices.Clone(partial.Rows)
	order := func(a, b dataset.PartialRow) int {
		return cmp.Or(compare(a.Missing, b.Missing), compare(a.Pattern, b.Pattern))
	}
	slices.SortFunc(rows, order)
	t := &table{variables: len(partial.Names)}
	for i, row := range rows {
		switch {
		case row.Missing == dataset.Pattern{}:
			t.complete = append(t.complete, row.Row)
		case i > 0 && order(rows[i-1], row) == 0:
			t.groups[len(t.groups)-1].fillings[0].Count += row.Count
		default:
			t.groups = append(t.groups, group{row.Missing, []dataset.Row{row.Row}})
		}
	}
	t.complete = merge(t.complete)
	return t
}

func (t *table) rows() []dataset.Row {
	rows := slices.Clone(t.complete)
	for _, g := range t.groups {
		rows = append(rows, g.fillings...)
	}
	return rows
}

// redraw takes one Gibbs step for every missing value of every observation.
// Observations with the same filling are split by one binomial draw.
func (t *table) redraw(source *random.Source, chance conditional) {
	// A huge count with many gaps could spread over more fillings than memory
	// holds. Beyond its part of this budget, a group's fillings move undivided.
	const budget = 1 << 16
	limit := max(16, budget/max(1, len(t.groups)))
	for i := range t.groups {
		g := &t.groups[i]
		for v := range t.variables {
			if g.missing.Bit(v) == 1 {
				g.redraw(source, v, chance, limit)
			}
		}
	}
}

func (g *group) redraw(source *random.Source, v int, chance conditional, limit int) {
	for i := range g.fillings {
		g.fillings[i].Pattern = g.fillings[i].Pattern.With(v, 0)
	}
	g.fillings = merge(g.fillings)
	for i, row := range g.fillings {
		p := chance(v, row.Pattern)
		one := dataset.Row{Pattern: row.Pattern.With(v, 1)}
		if len(g.fillings) < limit {
			one.Count = resample.Binomial(source, row.Count, p)
		} else {
			one.Count = row.Count * int64(source.Bit(p))
		}
		if one.Count == row.Count {
			g.fillings[i] = one
		} else if one.Count > 0 {
			g.fillings[i].Count -= one.Count
			g.fillings = append(g.fillings, one)
		}
	}
}

// merge adds up the rows that have the same pattern, in place.
func merge(rows []dataset.Row) []dataset.Row {
	slices.SortFunc(rows, func(a, b dataset.Row) int { return compare(a.Pattern, b.Pattern) })
	distinct := rows[:0]
	for _, row := range rows {
		if last := len(distinct) - 1; last >= 0 && distinct[last].Pattern == row.Pattern {
			distinct[last].Count += row.Count
		} else {
			distinct = append(distinct, row)
		}
	}
	return distinct
}
