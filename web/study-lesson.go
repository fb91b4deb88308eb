package web

import (
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// StudyLesson sets the result on a real example against the published one.
type StudyLesson struct{ App *state.App }

func (c *StudyLesson) account() view.Study { return view.StudyOf(c.App.Run.Report.Study) }

func (c *StudyLesson) computed() string {
	return view.Computed(c.App.Run.Report.Result, !c.App.Analysis().Knowledge.Empty())
}

func (c *StudyLesson) isCollege() bool { return c.App.Run.Report.Study == scenario.College }
