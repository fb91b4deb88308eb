// Package exercise sets questions on a scenario and marks the answers. Every
// right answer is computed from the scenario's seeded data.
package exercise

import "github.com/bexsam/bexsam-playground/engine/scenario"

// Exercise is a scenario with questions, as its author wrote it.
type Exercise struct {
	// ID names a built-in exercise, and is empty for a teacher's.
	ID    string
	Title string
	// Level runs from 1 (easy) to 3, and is 0 for a teacher's exercise.
	Level int
	// Goal says what is to be learnt, and Task what to do in the page.
	Goal, Task  string
	Hints       []string
	Explanation string

	Scenario  scenario.Scenario
	Questions []Question
	// HideTruth keeps the generating model out of sight. HideResult shows the
	// counts instead of the estimate, until every answer is right.
	HideTruth, HideResult bool
	// Controls are the settings of a generated scenario that the student may change.
	// The questions stay about the data as it was set.
	Controls []Control
	// Tab is the tab of the result that the exercise opens on, as in a link.
	Tab string
	// Vary gives each student a sample of their own.
	Vary bool
}

// Control is a setting that a student may change.
type Control string

// The controls.
const (
	RowsControl  Control = "rows"
	SeedControl  Control = "seed"
	NoiseControl Control = "noise"
)

// Question says what is asked. It holds no answer.
type Question struct {
	Kind     string
	Variable string
}
