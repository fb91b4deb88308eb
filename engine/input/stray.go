package input

import (
	"math"
	"slices"
)

// findStray looks for what is probably a typing error: a rare third value in a
// column of yes and no, of 1 and 2, or of −1 and 1.
func (c *column) findStray() bool {
	if c.yesNo || len(c.levels) < 2 {
		return false
	}
	if len(c.levels) == 2 {
		// Two numbers are a coding, and so are M and F. 1 and x are not.
		if c.numeric || slices.ContainsFunc(c.levels, func(l level) bool {
			return isLetter(l) && l.truth != neither || leaning(l.key) != 0 && l.truth == neither
		}) {
			return false
		}
		return c.strayAmong("neither yes nor no (1 or 0)", 2, func(l level) bool { return l.truth != neither })
	}
	return c.strayAmong("neither yes nor no (1 or 0)", 3, func(l level) bool { return l.truth != neither }) ||
		c.strayAmong("neither 1 nor 2", 20, func(l level) bool { return l.number == 1 || l.number == 2 }) ||
		c.strayAmong("neither -1 nor 1", 20, func(l level) bool { return math.Abs(l.number) == 1 })
}

// strayAmong records the first value that is not usual, if such values are
// rare and the column has at least leastLines values.
func (c *column) strayAmong(expected string, leastLines int64, usual func(level) bool) bool {
	var lines, strays int64
	isStray := make([]bool, c.cells.entries())
	for _, l := range c.levels {
		lines += l.lines
		if usual(l) {
			continue
		}
		strays += l.lines
		for _, e := range l.entries {
			// These count as labels only because of the stray beside them.
			isStray[e] = !mayBeMissing(l.key)
		}
		if mayBeMissing(l.key) {
			lines, strays = lines-l.lines, strays-l.lines
		}
	}
	if strays == 0 || lines < leastLines || strays > max(1, min(2, lines/10), lines/50) {
		return false
	}
	c.strayRow, c.expected = c.cells.firstRow(func(e int) bool { return isStray[e] }), expected
	return true
}

func (t *Table) strayError(c *column) *Error {
	cause := "is " + c.expected + ", unlike the rest; correct it, choose which values count as 1, or leave the column out"
	if c.strayRow == 0 && t.dialect.Header == No {
		cause += " (or say that this line is a header, if it is)"
	}
	return t.cellError(c, c.strayRow, cause)
}
