package dialog

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
	"github.com/bexsam/bexsam-playground/web/internal/widget"
)

// ShareOptions offers the scenario as a link, a QR code, a file or a frame.
type ShareOptions struct{ App *state.App }

func (c *ShareOptions) dialog() *state.Dialog { return &c.App.Dialog }

func (c *ShareOptions) holdsData() bool {
	return !c.handingIn() && c.dialog().Kind != state.LabDialog && (c.App.Source == state.FromOwn || c.App.Source == state.FromShared)
}

func (c *ShareOptions) handingIn() bool { return c.dialog().Kind == state.HandInDialog }

func (c *ShareOptions) needsConsent() bool {
	return c.App.Source == state.FromOwn && c.dialog().Fragment == ""
}

func (c *ShareOptions) contentsClass() string {
	return widget.Class("callout", "caution", c.holdsData())
}

func (c *ShareOptions) contents() string {
	switch {
	case c.handingIn():
		return "Send this link to your teacher. It holds your name and your answers as they are now."
	case c.dialog().Kind == state.LabDialog:
		return "The link holds the experiment, its trials and its seed. Whoever runs it gets these same figures, apart from the times."
	case c.holdsData():
		return "The link contains this data: how often each combination of " + view.Clip(explain.List(c.App.Variables()), 200) +
			" occurs. Anyone who has the link can read that. Left-out columns and rows are not in it, and nothing goes to a server."
	case c.dialog().Kind == state.AuthorDialog:
		return "Give this link to your students. They hand in answer links, which you paste into Exercises, under “Mark answers”."
	case c.App.EditingModel():
		return "The link holds your model’s text, with its names and comments, and all the settings. Whoever opens it gets this same result."
	default:
		return "The link holds the example and all its settings. Whoever opens it gets this same result, computed afresh in their browser."
	}
}

func (c *ShareOptions) tooLong() string {
	return "As a link this would be " + explain.Count(int64(len(c.dialog().Fragment))) +
		" characters, more than mail and chat carry safely. Send it as a file, which opens when dropped on this page."
}

func (c *ShareOptions) qrBox() string { return fmt.Sprintf("0 0 %d %[1]d", c.dialog().QR.Size) }
