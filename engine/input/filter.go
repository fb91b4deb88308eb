package input

import "math"

// applyFilters marks the rows that fail a filter. A missing value fails every
// test, except that of being equal to a missing value such as NA.
func (p *preparer) applyFilters(filters []Filter) *Error {
	t := p.table
	p.filtered = make([]bool, len(t.lines))
	tested := make([]*column, len(filters))
	for f, filter := range filters {
		i, err := t.find(filter.Column)
		if err != nil {
			return err
		}
		c := t.columns[i]
		passes, err := c.test(filter)
		if err != nil {
			return err
		}
		for row := range p.filtered {
			p.filtered[row] = p.filtered[row] || !passes[c.cells.entry(row)]
		}
		if filter.Is != Equal && filter.Is != NotEqual {
			tested[f] = c
			p.noteNumbers(c)
		}
	}
	// A word cannot be compared, unless another filter has removed its row.
	for _, c := range tested {
		if c == nil || c.numeric {
			continue
		}
		for row, filtered := range p.filtered {
			if e := c.cells.entry(row); !filtered && !c.missing[e] && math.IsNaN(c.number(e)) {
				return t.cellError(c, row, "is not a number, so the filter cannot compare it")
			}
		}
	}
	return nil
}

// test says which entries pass the filter. Words pass a comparison of numbers.
func (c *column) test(filter Filter) ([]bool, *Error) {
	passes := make([]bool, c.cells.entries())
	value := trim(filter.Value)
	n := readNumber(value)
	bound := n.under('.')
	var fails func(x float64) bool
	switch filter.Is {
	case Equal, NotEqual:
		if filter.Is == Equal && isMissing(fold(value)) {
			return c.missing, nil
		}
		if !c.markEqual(value, passes) && filter.Is == Equal {
			return nil, failure("no row passes the filter: column %s has no value %s%s", quote(c.name), quote(value), c.levelHint())
		}
		for e := range passes {
			passes[e] = !c.missing[e] && passes[e] == (filter.Is == Equal)
		}
		return passes, nil
	case Less:
		fails = func(x float64) bool { return x >= bound }
	case AtMost:
		fails = func(x float64) bool { return x > bound }
	case Greater:
		fails = func(x float64) bool { return x <= bound }
	case AtLeast:
		fails = func(x float64) bool { return x < bound }
	default:
		return nil, failure("a filter compares with =, !=, <, <=, > or >=, not %s", quote(string(filter.Is)))
	}
	if !n.ok {
		return nil, failure("the filter on column %s needs a number after %s, not %s", quote(c.name), filter.Is, quote(value))
	}
	for e := range passes {
		passes[e] = !c.missing[e] && !fails(c.number(e))
	}
	return passes, nil
}
