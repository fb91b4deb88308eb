package state

import (
	"slices"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/exercise"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Author is the exercise that a teacher is making from the scenario on screen.
// It outlives its dialog, so that closing that loses no text.
type Author struct {
	Draft   exercise.Exercise
	Offered []exercise.Offered
}

// StartAuthoring turns the share dialog into the form for an exercise.
func (a *App) StartAuthoring() {
	a.OpenDialog(AuthorDialog)
	a.Dialog.report("Working…", false)
	a.Author.Offered = nil
	a.submit(DialogID, protocol.Request{Offer: true}, func(reply protocol.Reply) {
		if reply.Failure != nil {
			a.Dialog.fail(*reply.Failure)
		} else if reply.Offer != nil {
			a.Dialog.report("", false)
			a.Author.Offered = reply.Offer.Questions
		}
	})
}

// Asks reports whether a question has been chosen.
func (t *Author) Asks(question exercise.Question) bool {
	return slices.Contains(t.Draft.Questions, question)
}

// ToggleQuestion chooses a question or drops it.
func (t *Author) ToggleQuestion(question exercise.Question) {
	if at := slices.Index(t.Draft.Questions, question); at >= 0 {
		t.Draft.Questions = slices.Delete(t.Draft.Questions, at, at+1)
	} else {
		t.Draft.Questions = append(t.Draft.Questions, question)
	}
}

// MakeExerciseLink encodes the draft, with its questions in the order offered.
func (a *App) MakeExerciseLink() {
	draft := a.Author.Draft
	draft.Questions = nil
	for _, offered := range a.Author.Offered {
		if a.Author.Asks(offered.Question) {
			draft.Questions = append(draft.Questions, offered.Question)
		}
	}
	if len(draft.Questions) == 0 {
		a.Dialog.report("Choose at least one question.", true)
		return
	}
	if strings.TrimSpace(draft.Title) == "" {
		draft.Title = "Exercise"
	}
	draft.Vary = draft.Vary && a.Source == FromGenerator
	draft.HideResult = draft.HideResult && a.WorkableByHand()
	a.fetch(protocol.Request{Author: &draft}, func(fragment []byte) {
		a.Dialog.Fragment = string(fragment)
		a.browser.Focus(DialogID)
	})
}

// WorkableByHand reports whether the data's counts are few enough to stand in for the estimate.
func (a *App) WorkableByHand() bool { return len(a.Variables()) <= exercise.MaxCounted }
