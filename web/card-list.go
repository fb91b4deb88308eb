package web

import "github.com/bexsam/bexsam-playground/web/internal/state"

// CardList holds a card for each variable.
type CardList struct {
	App *state.App

	keyOpen bool
}

// editable is false of an estimate that matches the true model, whose own link is on show.
func (c *CardList) editable() bool {
	return !c.App.InExercise && !c.App.Embedded && !c.App.Run.Report.MatchesTruth()
}
