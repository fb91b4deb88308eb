package web

import (
	"github.com/vugu/vugu"

	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
	"github.com/bexsam/bexsam-playground/web/internal/widget"
)

// DataPanel is where the data comes from: an example or the visitor's own.
// On a narrow screen it lies above the result, so it folds an example's
// settings away, and ends in a bar that keeps the outcome in view.
type DataPanel struct {
	App *state.App

	unfolded bool
}

func (c *DataPanel) class() string {
	if c.App.Source == state.FromOwn || c.App.EditingModel() {
		return "data-panel editing"
	}
	return widget.Class("data-panel", "folded", !c.unfolded)
}

func (c *DataPanel) outcome() string {
	report := c.App.Run.Report
	switch {
	case c.App.Run.Phase != state.Solved:
		return noticeOf(c.App.Run).title
	case report.Verdict != nil:
		return report.Verdict.Text
	}
	return "Found " + report.Summary
}

type sourceChoice struct {
	value, label string
	choose       func()
}

func (c *DataPanel) choices() []sourceChoice {
	generated := func(example scenario.Example, label string) sourceChoice {
		return sourceChoice{string(example), label, func() { c.App.ChooseExample(example) }}
	}
	observed := func(study scenario.Study) sourceChoice {
		return sourceChoice{string(study), "Real: " + view.StudyOf(study).Title, func() { c.App.ChooseStudy(study) }}
	}
	choices := []sourceChoice{
		generated(scenario.Example1, "Example 1 of the paper"),
		generated(scenario.YAnd, "Y-structure with AND"),
		generated(scenario.YOr, "Y-structure with OR"),
		generated(scenario.RandomModel, "Random model"),
		generated(scenario.Custom, "Your own model"),
		observed(scenario.Leukemia),
		observed(scenario.College),
		{string(state.FromOwn), "None: use my own data", c.App.UseOwn},
	}
	if c.App.Shared.Own != nil {
		choices = append(choices, sourceChoice{string(state.FromShared), "Data from a link", c.App.UseShared})
	}
	return choices
}

func (c *DataPanel) chosen() string {
	switch c.App.Source {
	case state.FromGenerator:
		return string(c.App.Example.Generator.Example)
	case state.FromStudy:
		return string(c.App.Study)
	default:
		return string(c.App.Source)
	}
}

func (c *DataPanel) choose(event vugu.DOMEvent) {
	for _, choice := range c.choices() {
		if choice.value == widget.Value(event) {
			choice.choose()
		}
	}
}
