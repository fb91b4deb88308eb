package web

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/exercise"
	"github.com/bexsam/bexsam-playground/web/internal/state"
)

// ExerciseBench puts an exercise's sheet beside the playground's result on its data.
type ExerciseBench struct{ Lesson *state.Lesson }

func (c *ExerciseBench) bench() *state.App { return c.Lesson.Bench }

func (c *ExerciseBench) waiting() string {
	if c.Lesson.Problem != "" {
		return "This exercise could not be set up."
	}
	return "Drawing your data…"
}

func (c *ExerciseBench) hasControls() bool {
	return len(c.Lesson.Exercise.Controls) > 0 && c.bench().Source == state.FromGenerator && !c.Lesson.ShowsCounts()
}

func (c *ExerciseBench) allows(control exercise.Control) bool {
	return slices.Contains(c.Lesson.Exercise.Controls, control)
}
