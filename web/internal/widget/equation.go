package widget

import (
	"strings"

	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// Equation typesets a variable's equation.
type Equation struct{ Terms []view.Term }

// noiseSubscript pairs x₃ with e₃, and any other name with e_name.
func noiseSubscript(name view.Name) string {
	if strings.EqualFold(name.Base, "x") && name.Subscript != "" {
		return name.Subscript
	}
	return view.Clip(name.Full, 16)
}
