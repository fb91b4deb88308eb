package web

import (
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/state"
)

const placeholder = "Paste a table, such as\nrain,sprinkler,wet\n1,0,1\n0,0,0"

// PasteBox takes the visitor's own data. Its text area has no vugu handler or
// value; the state reads and writes it through the browser.
type PasteBox struct{ App *state.App }

func (c *PasteBox) failed() bool {
	return c.App.UsingOwn && c.App.Run.Phase == state.Failed && c.App.Run.Failure.Kind != protocol.WorkerDied
}
