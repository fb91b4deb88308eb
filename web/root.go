package web

import "github.com/bexsam/bexsam-playground/web/internal/state"

// Root is the whole page.
type Root struct{ App *state.App }
