package web

import (
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// sideBySideWidth is the widest drawing that stays legible at half a column.
const sideBySideWidth = 560

// Overview is the top of a result: the order, the graph and the warnings.
type Overview struct{ App *state.App }

func (c *Overview) report() *view.Report { return c.App.Run.Report }

func (c *Overview) legend() []view.Mark { return view.Legend(c.report().Pictures...) }
