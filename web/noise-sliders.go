package web

import "github.com/bexsam/bexsam-playground/web/internal/state"

// NoiseSliders sets the noise rate of each variable of an example.
type NoiseSliders struct{ App *state.App }
