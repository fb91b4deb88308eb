// Package whatif is the WhatIf tab.
package whatif

import "github.com/bexsam/bexsam-playground/web/internal/state"

// Tab is the content of the tab.
type Tab struct{ App *state.App }
