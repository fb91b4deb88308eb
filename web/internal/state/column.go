package state

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

const columnsPerPage = 12

// ColumnEditor is the state of the list of columns.
type ColumnEditor struct {
	// Open names the column whose values are being recoded, if any.
	Open string
	// Threshold is that column's threshold as typed.
	Threshold Number
	// Missing is that column's list of missing values as typed.
	Missing string
	From    int
}

// ColumnPage returns the part of the list of columns that is on show.
func (a *App) ColumnPage() view.Paging {
	return view.PageOf(a.Editor.From, columnsPerPage, len(a.Own.Summary.Columns))
}

// TurnColumns shows the columns from a position on.
func (a *App) TurnColumns(from int) { a.Editor.From = from }

// Rule returns the visitor's choices for a column.
func (o *Own) Rule(column string) input.Rule {
	for _, rule := range o.Preparation.Rules {
		if rule.Column == column {
			return rule
		}
	}
	return input.Rule{Column: column}
}

// Includes reports whether a column is a variable, or is about to become one.
func (o *Own) Includes(column input.Column) bool {
	if use := o.Rule(column.Name).Use; use != input.Auto {
		return use == input.Yes
	}
	return column.Role == input.Variable
}

// Ones returns the levels of a column that become 1, or are about to.
func (o *Own) Ones(column input.Column) []string {
	if rule := o.Rule(column.Name); rule.Ones != nil && !rule.Swap {
		return rule.Ones
	}
	var ones []string
	for _, level := range column.Levels {
		if level.One {
			ones = append(ones, level.Value)
		}
	}
	return ones
}

func (a *App) setRule(rule input.Rule) {
	rules := &a.Own.Preparation.Rules
	*rules = append(slices.DeleteFunc(*rules, func(old input.Rule) bool { return old.Column == rule.Column }), rule)
}

// ToggleColumn includes a column or leaves it out. A column of many values
// starts from a natural split, with its editor open to change that.
func (a *App) ToggleColumn(column input.Column) {
	rule := a.Own.Rule(column.Name)
	rule.Use = input.Yes
	switch {
	case a.Own.Includes(column):
		rule.Use = input.No
	case column.Kind == input.Binary || rule.Threshold != nil || rule.Ones != nil:
	case column.Histogram != nil:
		rule.Threshold = new(column.Histogram.Split)
	case len(column.Levels) > 0:
		commonest := slices.MaxFunc(column.Levels, func(a, b input.Level) int { return cmp.Compare(a.Count, b.Count) })
		rule.Ones = []string{commonest.Value}
	}
	a.setRule(rule)
	if rule.Use == input.Yes && column.Kind != input.Binary {
		a.openColumn(column.Name)
	}
	a.Rerun()
}

// SwapColumn exchanges a column's 0 and 1.
func (a *App) SwapColumn(column string) {
	rule := a.Own.Rule(column)
	rule.Swap = !rule.Swap
	a.setRule(rule)
	a.Rerun()
}

// ToggleEditor opens or closes a column's editor.
func (a *App) ToggleEditor(column string) {
	if a.Editor.Open == column {
		column = ""
	}
	a.openColumn(column)
}

func (a *App) openColumn(column string) {
	a.Editor.Open, a.Editor.Threshold = column, Number{}
	a.Editor.Missing = strings.Join(a.Own.Rule(column).Missing, "; ")
	if threshold := a.Own.Rule(column).Threshold; threshold != nil {
		a.Editor.Threshold.Text = view.Decimal(*threshold)
	}
}

// EnterThreshold takes the text of the open column's threshold field.
func (a *App) EnterThreshold(text string) {
	a.Editor.Threshold = Number{Text: text}
	threshold, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
	if err != nil || math.IsNaN(threshold) || math.IsInf(threshold, 0) {
		a.Editor.Threshold.Problem = "Enter a number."
		return
	}
	rule := a.Own.Rule(a.Editor.Open)
	rule.Use, rule.Threshold, rule.Ones = input.Yes, &threshold, nil
	a.setRule(rule)
	a.Rerun()
}

// ToggleLevel moves one of a column's levels between 0 and 1. With no level
// left at 1, the column is left out.
func (a *App) ToggleLevel(column input.Column, level string) {
	ones := slices.Clone(a.Own.Ones(column))
	if at := slices.Index(ones, level); at >= 0 {
		ones = slices.Delete(ones, at, at+1)
	} else {
		ones = append(ones, level)
	}
	rule := a.Own.Rule(column.Name)
	rule.Use, rule.Threshold, rule.Ones, rule.Swap = input.Yes, nil, ones, false
	if len(ones) == 0 {
		rule.Use, rule.Ones = input.No, nil
	}
	a.setRule(rule)
	a.Editor.Threshold = Number{}
	a.Rerun()
}

// EnterMissing takes the open column's missing values, between commas or, if the
// text has any, semicolons. A value that is missing can no longer become 1.
func (a *App) EnterMissing(text string) {
	a.Editor.Missing = text
	separator := ","
	if strings.Contains(text, ";") {
		separator = ";"
	}
	rule := a.Own.Rule(a.Editor.Open)
	rule.Missing = nil
	for value := range strings.SplitSeq(text, separator) {
		if value = strings.TrimSpace(value); value != "" {
			rule.Missing = append(rule.Missing, value)
		}
	}
	if rule.Ones != nil {
		rule.Ones = slices.DeleteFunc(slices.Clone(rule.Ones), func(one string) bool {
			return slices.ContainsFunc(rule.Missing, func(value string) bool { return strings.EqualFold(value, one) })
		})
		if len(rule.Ones) == 0 {
			rule.Use, rule.Ones = input.Auto, nil
		}
	}
	a.setRule(rule)
	a.rerunAfterTyping()
}

// ToggleBlanks chooses between reading a column's empty cells as 0 and as missing.
func (a *App) ToggleBlanks(column string) {
	rule := a.Own.Rule(column)
	rule.BlankIsZero = !rule.BlankIsZero
	a.setRule(rule)
	a.Rerun()
}
