package dialog

import "github.com/bexsam/bexsam-playground/web/internal/state"

// ExportOptions offers the result in other formats.
type ExportOptions struct{ App *state.App }
