package web

import (
	"github.com/vugu/vugu"

	"github.com/bexsam/bexsam-playground/web/internal/state"
)

var navigation = []struct {
	page  state.Page
	label string
}{
	{state.PlaygroundPage, "Playground"},
	{state.ExercisesPage, "Exercises"},
	{state.LabPage, "Lab"},
	{state.AboutPage, "How it works"},
}

// Masthead says what this is, leads to the views, and offers to share and export the result.
type Masthead struct{ App *state.App }

// current returns the aria-current of an entry of the navigation.
func (c *Masthead) current(page state.Page) string {
	switch here := c.App.Page; {
	case here == page:
		return "page"
	case page == state.ExercisesPage && (here == state.ExercisePage || here == state.MarkingPage):
		return "true"
	}
	return "false"
}

// follow returns to a view as it was left, where its bare address would reset it.
func (c *Masthead) follow(event vugu.DOMEvent, page state.Page) {
	if !event.PropBool("ctrlKey") && !event.PropBool("metaKey") && !event.PropBool("shiftKey") {
		event.PreventDefault()
		c.App.MoveFocus(mainID)
		c.App.GoTo(page)
	}
}

func (c *Masthead) hasActions() bool { return !c.App.Embedded && c.App.Page == state.PlaygroundPage }

// solved stays true during a rerun, so that the buttons do not flicker.
func (c *Masthead) solved() bool { return c.App.Run.Report != nil }
