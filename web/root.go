package web

import "github.com/bexsam/bexsam-playground/web/internal/state"

// The ids of the regions that take the keyboard focus.
const (
	mainID   = "main"
	resultID = "result"
)

// Root is the whole page.
type Root struct{ App *state.App }

func (c *Root) viewName() string {
	switch c.App.Page {
	case state.ExercisePage:
		return "Exercise: " + c.App.Lesson.Exercise.Title
	case state.MarkingPage:
		return "Mark answers"
	}
	for _, entry := range navigation {
		if entry.page == c.App.Page {
			return entry.label
		}
	}
	return ""
}

// title is the title of the browser's tab.
func (c *Root) title() string {
	const site = "BExSAM playground"
	if c.App.Page == state.PlaygroundPage {
		return site
	}
	return c.viewName() + " · " + site
}

func (c *Root) skipLabel() string {
	if c.App.Page == state.PlaygroundPage {
		return "Skip to the result"
	}
	return "Skip to the content"
}

// skip is a button's action, since a link's fragment would replace the scenario's.
func (c *Root) skip() {
	if c.App.Page == state.PlaygroundPage {
		c.App.MoveFocus(resultID)
	} else {
		c.App.MoveFocus(mainID)
	}
}
