package input

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// Prepared is a table made binary, and the account of how.
type Prepared struct {
	Dataset *dataset.Dataset
	Summary Summary
}

// preparer is the state of one call of Prepare.
type preparer struct {
	table   *Table
	summary Summary
	rules   []Rule // by column
	counts  *column
	// By stored row: how many observations it stands for, and whether a filter removed it.
	weights  []int64
	filtered []bool
	codings  []coding // by variable
}

// Prepare turns the table's columns into binary variables and drops the rows
// that lack a value of one. It always returns a Prepared. Beside an error, its
// Dataset is nil and its Summary has at least the Dialect, Columns and Preview.
func (t *Table) Prepare(options Preparation) (*Prepared, error) {
	p := &preparer{table: t, weights: t.repeats, summary: Summary{
		Format: t.format, Dialect: t.dialect, Sheets: slices.Clone(t.sheets), Preview: t.preview(), Notes: slices.Clone(t.notes),
	}}
	// Every step runs even after one has failed, so that the summary can offer the fix.
	err := cmp.Or(p.collectRules(options.Rules), p.chooseCounts(options), p.codeColumns(), p.applyFilters(options.Filters))
	var data *dataset.Dataset
	if err == nil {
		data, err = p.tabulate()
	}
	if err != nil {
		err.Sheets = p.summary.Sheets
		return &Prepared{Summary: p.summary}, err
	}
	return &Prepared{data, p.summary}, nil
}

func (p *preparer) note(code NoteCode, message string, columns ...string) {
	p.summary.Notes = append(p.summary.Notes, Note{code, message, columns})
}

// collectRules merges the rules for each column; what a later one sets wins.
func (p *preparer) collectRules(rules []Rule) (first *Error) {
	p.rules = make([]Rule, len(p.table.columns))
	for _, rule := range rules {
		i, err := p.table.find(rule.Column)
		if err == nil && rule.Use != Auto && rule.Use != Yes && rule.Use != No {
			err = p.table.columns[i].ruleError("can be used (yes) or not (no), but not " + quote(string(rule.Use)))
		}
		if err != nil {
			first = cmp.Or(first, err)
			continue
		}
		merged := &p.rules[i]
		merged.Use, merged.Threshold = cmp.Or(rule.Use, merged.Use), cmp.Or(rule.Threshold, merged.Threshold)
		merged.Swap = merged.Swap || rule.Swap
		if len(rule.Ones) > 0 {
			merged.Ones = rule.Ones
		}
	}
	return first
}

// codeColumns gives every column its role.
func (p *preparer) codeColumns() (first *Error) {
	for i, c := range p.table.columns {
		rule := p.rules[i]
		role, reading := LeftOut, c.whyLeftOut()
		var bits []bit
		switch {
		case c == p.counts:
			role, reading = Counts, "how often each row occurred"
		case rule.Use == No:
			reading = "left out by choice"
		case c.strayRow >= 0 && rule.Threshold == nil && len(rule.Ones) == 0:
			first = cmp.Or(first, p.table.strayError(c))
		case c.kind == Binary || rule.asksForVariable():
			coded, how, err := c.code(rule)
			if first = cmp.Or(first, err); err == nil {
				role, reading, bits = Variable, how, coded
				p.codings = append(p.codings, coding{i, bits})
			}
		}
		p.summary.Columns = append(p.summary.Columns, p.describe(c, role, reading, bits))
	}
	for _, weight := range p.weights {
		p.summary.Read += weight
	}
	p.noteColumns()
	switch {
	case first != nil:
		return first
	case len(p.codings) == 0:
		return failure("no column can be used as a yes/no variable: %s", list(p.withReadings(func(int) bool { return true })))
	case len(p.codings) > dataset.MaxVariables:
		return tooLarge(fmt.Sprintf("%d columns are in use, but at most %d can be analysed together; leave some out", len(p.codings), dataset.MaxVariables))
	}
	return nil
}

// observation is a row that passed the filters.
type observation struct {
	// values is 0 for the variables that are marked in absent.
	values, absent dataset.Pattern
	count          int64
}

// observations yields the rows that passed the filters, complete or not.
func (p *preparer) observations() iter.Seq[observation] {
	return func(yield func(observation) bool) {
		for row, weight := range p.weights {
			if p.filtered[row] || weight == 0 {
				continue
			}
			o := observation{count: weight}
			for v, code := range p.codings {
				b := code.bits[p.table.columns[code.column].cells.entry(row)]
				o.values[v>>6] |= uint64(b&one) << (v & 63)
				o.absent[v>>6] |= uint64(b&absent>>1) << (v & 63)
			}
			if !yield(o) {
				return
			}
		}
	}
}

// checkThresholds fails at the first word that a threshold would have to compare.
func (p *preparer) checkThresholds() *Error {
	for _, code := range p.codings {
		if !slices.Contains(code.bits, unreadable) {
			continue
		}
		c := p.table.columns[code.column]
		for row, filtered := range p.filtered {
			if !filtered && code.bits[c.cells.entry(row)] == unreadable {
				return p.table.cellError(c, row, "is not a number, so the threshold cannot apply to it")
			}
		}
	}
	return nil
}

func (p *preparer) tabulate() (*dataset.Dataset, *Error) {
	if err := p.checkThresholds(); err != nil {
		return nil, err
	}
	s := &p.summary
	var counter dataset.Counter
	for o := range p.observations() {
		if o.absent != (dataset.Pattern{}) {
			s.Incomplete += o.count
			continue
		}
		s.Used += o.count
		counter.Add(o.values, o.count)
	}
	s.Filtered = s.Read - s.Incomplete - s.Used
	causes := p.noteMissing()
	switch {
	case s.Read == 0:
		return nil, p.counts.ruleError("holds the counts, and they are all 0")
	case s.Filtered == s.Read:
		return nil, failure("no row passes the filters")
	case s.Used == 0:
		return nil, failure("every row lacks a value; leave out the columns with the most missing: %s", causes)
	}
	names := make([]string, len(p.codings))
	for v, code := range p.codings {
		names[v] = s.Columns[code.column].Name
	}
	data, err := counter.Dataset(names)
	if err != nil {
		return nil, asError(err)
	}
	p.setShares(data)
	return data, nil
}
