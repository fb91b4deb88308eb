package widget

import "github.com/bexsam/bexsam-playground/wasm/protocol"

// Working shows the progress of long work and offers to cancel it.
type Working struct {
	ID       string
	Progress protocol.Progress
	Cancel   func()
}

// done returns nil, for no value attribute, when the bar is indeterminate.
func (c *Working) done() *float64 {
	if c.Progress.Done == protocol.Indeterminate {
		return nil
	}
	return &c.Progress.Done
}
