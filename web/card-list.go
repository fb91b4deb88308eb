package web

import "github.com/bexsam/bexsam-playground/web/internal/state"

// CardList holds a card for each variable.
type CardList struct{ App *state.App }
