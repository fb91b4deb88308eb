package prepare

import (
	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/widget"
)

var comparisons = []widget.Option{
	{Value: string(input.Equal), Label: "="},
	{Value: string(input.NotEqual), Label: "≠"},
	{Value: string(input.Less), Label: "<"},
	{Value: string(input.AtMost), Label: "≤"},
	{Value: string(input.Greater), Label: ">"},
	{Value: string(input.AtLeast), Label: "≥"},
}

// FilterList edits the filters on the rows of the visitor's table.
type FilterList struct{ App *state.App }

func (c *FilterList) filters() []input.Filter { return c.App.Own.Preparation.Filters }

func (c *FilterList) levels(name string) []input.Level {
	for _, column := range c.App.Own.Summary.Columns {
		if column.Name == name {
			return column.Levels
		}
	}
	return nil
}

func (c *FilterList) setColumn(position int) func(string) {
	return func(column string) { c.App.EditFilter(position, func(f *input.Filter) { f.Column = column }) }
}

func (c *FilterList) setComparison(position int) func(string) {
	return func(is string) { c.App.EditFilter(position, func(f *input.Filter) { f.Is = input.Comparison(is) }) }
}

func (c *FilterList) setValue(position int, value string) {
	c.App.EditFilter(position, func(f *input.Filter) { f.Value = value })
}

func columnOptions(app *state.App) []widget.Option {
	var names []string
	for _, column := range app.Own.Summary.Columns {
		names = append(names, column.Name)
	}
	return widget.Options(names)
}
