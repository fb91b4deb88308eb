package web

import (
	"slices"

	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
	"github.com/bexsam/bexsam-playground/web/internal/widget"
)

const (
	// sideBySideWidth is the widest drawing that stays legible at half a column.
	sideBySideWidth = 560
	// crowdedVariables is the size from which a graph gets tools to explore it.
	crowdedVariables = 7
)

// GraphPanel draws the graph, beside the truth if that is known.
type GraphPanel struct{ App *state.App }

func (c *GraphPanel) graphs() []view.Graph { return c.App.Run.Report.Graphs(c.App.Focused()) }

func (c *GraphPanel) legend() []view.Mark { return view.Legend(c.graphs()...) }

func (c *GraphPanel) crowded() bool {
	return len(c.App.Run.Report.Order) >= crowdedVariables || c.App.Focused() != "" || c.App.Display.Zoom != view.Legible
}

func (c *GraphPanel) focusOptions() []widget.Option {
	names := slices.SortedFunc(slices.Values(c.App.Run.Report.Result.Order), view.CompareNames)
	return append([]widget.Option{{Label: "the whole graph"}}, widget.Options(names)...)
}

func (c *GraphPanel) zoom(step func(view.Zoom, view.Graph) view.Zoom) {
	if c.App.Run.Report != nil {
		c.App.SetZoom(step(c.App.Display.Zoom, c.graphs()[0]))
	}
}

// pick returns what a click on a node does, which in a small graph is nothing.
func (c *GraphPanel) pick() func(string) {
	if !c.crowded() {
		return nil
	}
	return func(variable string) {
		if variable == c.App.Display.Focus {
			variable = ""
		}
		c.App.FocusOn(variable)
	}
}
