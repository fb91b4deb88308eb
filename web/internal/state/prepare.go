package state

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// takeSummary records how the worker read the data. If an edit has removed a
// column that a choice refers to, the choice goes too and the run starts over.
func (a *App) takeSummary(summary *input.Summary) {
	renamed := a.followRenames(summary)
	a.Own.Summary, a.Own.Sheets = summary, summary.Sheets
	absent := func(name string) bool { return !hasColumn(summary, name) }
	p := &a.Own.Preparation
	choices := len(p.Rules) + len(p.Filters) + len(p.Count)
	p.Rules = slices.DeleteFunc(p.Rules, func(r input.Rule) bool { return absent(r.Column) })
	p.Filters = slices.DeleteFunc(p.Filters, func(f input.Filter) bool { return absent(f.Column) })
	if absent(p.Count) {
		p.Count = ""
	}
	if a.dropStaleClaims() || renamed || len(p.Rules)+len(p.Filters)+len(p.Count) != choices {
		a.Rerun()
	}
}

// followRenames moves the choices for a column to its new name, and reports
// whether any column has one. A new name in an old place counts as a rename.
func (a *App) followRenames(next *input.Summary) (renamed bool) {
	old := a.Own.Summary
	if old == nil || len(old.Columns) != len(next.Columns) {
		return false
	}
	newName := map[string]string{}
	for i, column := range old.Columns {
		if !hasColumn(next, column.Name) && !hasColumn(old, next.Columns[i].Name) {
			newName[column.Name] = next.Columns[i].Name
		}
	}
	follow := func(name *string) {
		if to, ok := newName[*name]; ok {
			*name, renamed = to, true
		}
	}
	p, claims := &a.Own.Preparation, a.Claims()
	follow(&p.Count)
	for i := range p.Rules {
		follow(&p.Rules[i].Column)
	}
	for i := range p.Filters {
		follow(&p.Filters[i].Column)
	}
	for i := range claims {
		follow(&claims[i].Subject)
		follow(&claims[i].Object)
	}
	a.Analysis().Knowledge = view.KnowledgeOf(claims)
	return renamed
}

func hasColumn(summary *input.Summary, name string) bool {
	return slices.ContainsFunc(summary.Columns, func(c input.Column) bool { return c.Name == name })
}

// EditDialect changes how the file is split into cells.
func (a *App) EditDialect(edit func(*input.Dialect)) {
	edit(&a.Own.Dialect)
	a.Rerun()
}

// ChooseCount names the column of counts, or with "" says that there is none.
func (a *App) ChooseCount(column string) {
	p := &a.Own.Preparation
	p.Count, p.NoCount = column, column == ""
	p.Rules = slices.DeleteFunc(p.Rules, func(r input.Rule) bool { return r.Column == column })
	a.Rerun()
}

// Impute chooses between filling in missing values and dropping their rows.
func (a *App) Impute(impute bool) {
	a.Own.Preparation.Impute = impute
	a.Rerun()
}

// EnterImputeSeed takes the text of the imputation's seed field.
func (a *App) EnterImputeSeed(text string) {
	if seed, ok := a.Own.SeedField.Enter(text, 0, maxSeed); ok {
		a.Own.Seed = seed
		a.rerunAfterTyping()
	}
}

// AddFilter adds a filter, which takes effect once it has a value.
func (a *App) AddFilter() {
	if summary := a.Own.Summary; summary != nil && len(summary.Columns) > 0 {
		filters := &a.Own.Preparation.Filters
		*filters = append(*filters, input.Filter{Column: summary.Columns[0].Name, Is: input.Equal})
		a.browser.Focus(FilterID(len(*filters) - 1))
	}
}

// FilterID returns the id of a filter's first control.
func FilterID(position int) string { return numberedID("filter", position) }

// AddFilterID is the id of the button that adds a filter.
const AddFilterID = "add-filter"

// EditFilter changes the filter at a position.
func (a *App) EditFilter(position int, edit func(*input.Filter)) {
	if filters := a.Own.Preparation.Filters; position < len(filters) {
		edit(&filters[position])
		a.rerunAfterTyping()
	}
}

// RemoveFilter removes the filter at a position.
func (a *App) RemoveFilter(position int) {
	if filters := &a.Own.Preparation.Filters; position < len(*filters) {
		*filters = slices.Delete(*filters, position, position+1)
		a.browser.Focus(AddFilterID)
		a.Rerun()
	}
}
