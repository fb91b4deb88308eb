// Package dialog holds the dialogs that share and export a result.
package dialog

import (
	"github.com/vugu/vugu"

	"github.com/bexsam/bexsam-playground/web/internal/state"
)

// Frame holds the open dialog. It is no <dialog> element, whose open
// attribute vugu would remove at every redraw.
type Frame struct{ App *state.App }

func (c *Frame) title() string {
	switch {
	case c.App.Dialog.QR != nil:
		return "Scan to open"
	case c.App.Dialog.Kind == state.ExportDialog:
		return "Export"
	case c.App.Dialog.Kind == state.HandInDialog:
		return "Hand in"
	case c.App.Dialog.Kind == state.AuthorDialog:
		return "Make an exercise"
	}
	return "Share"
}

func (c *Frame) authoring() bool {
	return c.App.Dialog.Kind == state.AuthorDialog && c.App.Dialog.Fragment == ""
}

func (c *Frame) close() {
	if c.App.Dialog.QR != nil {
		c.App.ShowQR(false)
	} else {
		c.App.CloseDialog()
	}
}

func (c *Frame) key(event vugu.DOMEvent) {
	if event.PropString("key") == "Escape" {
		c.close()
	}
}

func (c *Frame) clickOutside(event vugu.DOMEvent) {
	if event.PropString("target", "className") == "overlay" {
		c.close()
	}
}
