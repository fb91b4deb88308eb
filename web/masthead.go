package web

import "github.com/bexsam/bexsam-playground/web/internal/state"

// Masthead says what this is, and offers to share and export the result.
type Masthead struct{ App *state.App }

// solved stays true during a rerun, so that the buttons do not flicker.
func (c *Masthead) solved() bool { return c.App.Run.Report != nil }
