package web

import (
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/web/internal/state"
)

// CheckList shows whether the data bears out the model's assumptions.
type CheckList struct{ App *state.App }

func verdictLabel(verdict result.Verdict) string {
	switch verdict {
	case result.Passed:
		return "✓ Passed"
	case result.Failed:
		return "✗ Failed"
	default:
		return "? Unclear"
	}
}
