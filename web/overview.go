package web

import (
	"slices"

	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// Overview is the top of a result: the order, the graph and the warnings.
type Overview struct{ App *state.App }

func (c *Overview) report() *view.Report { return c.App.Run.Report }

func (c *Overview) unsettled(name view.Name) bool {
	return slices.Contains(c.report().Unsettled, name.Full)
}

func (c *Overview) orderHint() string {
	if len(c.report().Unsettled) > 0 {
		return "Causes come first. The data does not settle the places marked “?”."
	}
	return "Causes come before their effects."
}

func (c *Overview) hasLesson() bool {
	return c.report().Study != "" && c.App.Source == state.FromStudy && !c.App.InExercise
}

func (c *Overview) showRival() {
	if dissent := c.App.Run.Dissent; dissent != nil {
		c.App.ChooseMethod(dissent.Method)
	}
}

func (c *Overview) difference() string {
	if c.App.Reproduction() != state.Differs {
		return ""
	}
	return "The result now differs from the one that this link recorded. The data and the settings are the same, so the link was made by another version of the playground."
}
