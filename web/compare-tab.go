package web

import (
	"slices"

	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// CompareTab shows what each method makes of the data on screen.
type CompareTab struct {
	App *state.App

	entries []view.Entry
}

// Compute is called by vugu before each build.
func (c *CompareTab) Compute() {
	c.entries = nil
	if comparison := c.App.Run.Comparison; comparison != nil {
		c.entries = comparison.Entries(c.App.Focused())
	}
}

func (c *CompareTab) graphs() (graphs []view.Graph) {
	for _, entry := range c.entries {
		if entry.Graph != nil {
			graphs = append(graphs, *entry.Graph)
		}
	}
	return graphs
}

func (c *CompareTab) wide() bool {
	return slices.ContainsFunc(c.graphs(), func(g view.Graph) bool { return g.Width > sideBySideWidth })
}

func (c *CompareTab) legend() []view.Mark { return view.Legend(c.graphs()...) }
