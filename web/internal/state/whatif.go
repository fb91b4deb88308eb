package state

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/whatif"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// AddSettingID is the id of the button that sets one more variable.
const AddSettingID = "add-setting"

// WhatIf is the question put to the model.
type WhatIf struct {
	// Settings and OfTruth travel in links, so they may not fit the model.
	Settings []link.Setting
	OfTruth  bool

	// Answer is the last one. It stays while the next is computed, so that the page does not flicker.
	Answer *protocol.WhatIf
	// Problem says why the worker gave no answer.
	Problem string

	asked   protocol.WhatIfQuery
	about   *view.Report
	waiting bool
}

// AsksTruth reports whether the question goes to the true model.
func (a *App) AsksTruth() bool {
	return a.WhatIf.OfTruth && a.Run.Report != nil && a.Run.Report.Generated != nil
}

// WhatIfNames returns the variables of the model being asked.
func (a *App) WhatIfNames() []string {
	switch {
	case a.Run.Report == nil:
		return nil
	case a.AsksTruth():
		return a.Run.Report.Generated.Truth.Names()
	}
	return a.Run.Report.Result.Order
}

// WhatIfSettings returns the visitor's settings that fit the model, or else the worker's suggestion.
func (a *App) WhatIfSettings() []whatif.Setting {
	settings := a.whatIfQuery().Settings
	if len(settings) == 0 && a.WhatIf.Answer != nil {
		return fitting(a.WhatIf.Answer.Settings, a.WhatIfNames())
	}
	return settings
}

// fitting keeps the first setting of each of the named variables.
func fitting[S link.Setting | whatif.Setting](settings []S, names []string) (kept []whatif.Setting) {
	for _, given := range settings {
		if s := whatif.Setting(given); slices.Contains(names, s.Variable) && !IsSet(kept, s.Variable) {
			kept = append(kept, s)
		}
	}
	return kept
}

// IsSet reports whether one of the settings is about a variable.
func IsSet(settings []whatif.Setting, variable string) bool {
	return slices.ContainsFunc(settings, func(s whatif.Setting) bool { return s.Variable == variable })
}

func (a *App) keepSettings(settings []whatif.Setting) {
	a.WhatIf.Settings = nil
	for _, s := range settings {
		a.WhatIf.Settings = append(a.WhatIf.Settings, link.Setting(s))
	}
}

// ChangeSetting replaces the setting at a position of WhatIfSettings.
func (a *App) ChangeSetting(position int, to whatif.Setting) {
	if settings := a.WhatIfSettings(); position < len(settings) {
		settings[position] = to
		a.keepSettings(settings)
	}
}

// AddSetting observes the first variable that is not yet set to be 1.
func (a *App) AddSetting() {
	settings := a.WhatIfSettings()
	for _, name := range a.WhatIfNames() {
		if !IsSet(settings, name) {
			a.keepSettings(append(settings, whatif.Setting{Variable: name, One: true}))
			return
		}
	}
}

// RemoveSetting drops the setting at a position of WhatIfSettings.
func (a *App) RemoveSetting(position int) {
	if settings := a.WhatIfSettings(); position < len(settings) {
		a.keepSettings(slices.Delete(settings, position, position+1))
		a.browser.Focus(AddSettingID)
	}
}

func (a *App) whatIfQuery() protocol.WhatIfQuery {
	return protocol.WhatIfQuery{Settings: fitting(a.WhatIf.Settings, a.WhatIfNames()), OfTruth: a.AsksTruth()}
}

func (a *App) whatIfAsked() bool {
	w, query := &a.WhatIf, a.whatIfQuery()
	return w.about == a.Run.Report && w.asked.OfTruth == query.OfTruth && slices.Equal(w.asked.Settings, query.Settings)
}

// WhatIfPending reports whether the answer on show is not yet that of the current question.
func (a *App) WhatIfPending() bool {
	return a.Run.Phase != Solved || a.WhatIf.waiting || !a.whatIfAsked()
}

// refreshWhatIf asks the worker for what the What if tab lacks.
func (a *App) refreshWhatIf() {
	if a.whatIfAsked() {
		return
	}
	w, query := &a.WhatIf, a.whatIfQuery()
	w.asked, w.about, w.waiting = query, a.Run.Report, true
	a.submit("what-if", protocol.Request{WhatIf: &query}, func(reply protocol.Reply) {
		switch {
		case reply.Failure != nil:
			w.Answer, w.Problem, w.waiting = nil, view.Sentence(reply.Failure.Message), false
		case reply.WhatIf != nil:
			w.Answer, w.Problem, w.waiting = reply.WhatIf, "", false
		}
	})
}
