package web

import (
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// StudyFacts introduces a real example and lists its counts.
type StudyFacts struct {
	Study scenario.Study

	names  []string
	counts []int64
}

// Compute is called by vugu before each build.
func (c *StudyFacts) Compute() {
	// An unknown study has no counts here, and the worker says why.
	c.names, c.counts, _ = c.Study.Counts()
}

func (c *StudyFacts) account() view.Study { return view.StudyOf(c.Study) }
