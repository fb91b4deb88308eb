package state

import "github.com/bexsam/bexsam-playground/engine/link"

// WhatIf is the question put to the model.
type WhatIf struct {
	// Settings and OfTruth travel in links.
	Settings []link.Setting
	OfTruth  bool
}

// refreshWhatIf asks the worker for what the What if tab lacks.
func (a *App) refreshWhatIf() {}
