package web

import (
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/state"
)

// PasteBox takes the visitor's own data. Its text area and file input have no
// vugu handler or value; the state reaches them through the browser.
type PasteBox struct{ App *state.App }

func (c *PasteBox) boxInUse() bool { return c.App.Source == state.FromOwn && !c.App.Own.Attached }

func (c *PasteBox) hasData() bool {
	return c.App.Source == state.FromOwn || c.App.Own.Text != "" || c.App.Own.Shelved != nil || c.App.Own.Attachment != nil || c.App.Shared.Own != nil
}

func (c *PasteBox) placeholder() string {
	if c.App.Own.Attached {
		return "Paste another table here"
	}
	return "Paste a yes/no table here\nrain,sprinkler,wet\nyes,no,yes\nno,no,no"
}

func (c *PasteBox) failed() bool {
	kind := c.App.Run.Failure.Kind
	return c.App.Source == state.FromOwn && c.App.Run.Phase == state.Failed && (kind == protocol.BadInput || kind == protocol.TooLarge)
}
