// Package steps is the Steps tab.
package steps

import "github.com/bexsam/bexsam-playground/web/internal/state"

// Tab is the content of the tab.
type Tab struct{ App *state.App }
