package state

import (
	"cmp"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// Shared is own data that came in a link or a scenario file.
type Shared struct {
	Own *scenario.Own

	content  protocol.Blob // the link or the file, from which the worker takes the data
	revision int
	storeKey string // set for a file, which is too long for the address bar
}

// Reproduction says how the result compares with the one that a link recorded.
type Reproduction int

// The outcomes of that comparison. Unchecked also follows any edit.
const (
	Unchecked Reproduction = iota
	Reproduced
	Differs
)

// Reproduction compares the result with the fingerprint of the link it came from.
func (a *App) Reproduction() Reproduction {
	switch expected := a.Run.expected; {
	case expected == "" || a.Run.Phase != Solved:
		return Unchecked
	case expected == a.Run.Report.Fingerprint:
		return Reproduced
	}
	return Differs
}

func defaultDocument() link.Document { return link.Document{Scenario: scenario.Default()} }

// view returns how the result is being looked at, leaving out the defaults.
func (a *App) view() link.View {
	v := link.View{Focus: a.Display.Focus, FullTables: a.Tables.Full}
	v.Step, v.Candidate = a.Steps.Position, a.Steps.Candidate
	v.WhatIf, v.OfTruth = a.WhatIf.Settings, a.WhatIf.OfTruth
	if a.Display.Tab != RulesTab {
		v.Tab = string(a.Display.Tab)
	}
	if resamples, seed, ok := a.Bootstrap.settings(); ok && (resamples != defaultResamples || seed != defaultBootstrapSeed) {
		v.Resamples, v.BootstrapSeed = resamples, seed
	}
	return v
}

func (a *App) adoptView(v link.View) {
	a.Display.Tab, a.Display.Focus, a.Tables.Full = RulesTab, v.Focus, v.FullTables
	a.Steps, a.WhatIf = Steps{Position: v.Step, Candidate: v.Candidate}, WhatIf{Settings: v.WhatIf, OfTruth: v.OfTruth}
	if slices.Contains(tabs, Tab(v.Tab)) {
		a.Display.Tab = Tab(v.Tab)
	}
	a.Bootstrap.Resamples, a.Bootstrap.Seed = numberOf(cmp.Or(v.Resamples, defaultResamples)), numberOf(v.BootstrapSeed)
	if v.Resamples == 0 {
		a.Bootstrap.Seed = numberOf(defaultBootstrapSeed)
	}
}

// adopt makes the controls show a document. The visitor's own data stays in its box.
func (a *App) adopt(document link.Document) {
	switch source := document.Scenario.Source; {
	case source.Generator != nil:
		a.Source = FromGenerator
		a.Example.adopt(*source.Generator)
	case source.Own != nil:
		a.Source, a.Shared.Own = FromShared, source.Own
	default:
		a.Source, a.Study = FromStudy, source.Study
	}
	*a.Analysis() = Analysis{document.Scenario.Method, document.Scenario.Knowledge}
	a.Form.Open = !document.Scenario.Knowledge.Empty()
	a.adoptView(document.View)
}

// open shows the scenario of a link or a file. If that is damaged it says so,
// keeps the current work, and returns false.
func (a *App) open(text []byte, storeKey string) bool {
	document, err := link.Decode(string(text))
	if err != nil {
		a.Notice = view.Sentence(err.Error()) + " What was on the page is still here."
		return false
	}
	switch {
	case document.Lab != nil:
		a.openLab(*document.Lab)
		return true
	case document.Submission != nil:
		a.GoTo(MarkingPage)
		a.EditAnswers(a.withAnswerLink(string(text)))
		return true
	case document.Exercise != nil:
		fragment := string(text)
		if storeKey != "" {
			fragment = fileFragment
		}
		a.openExercise(*document.Exercise, fragment, text)
		return true
	case document.Scenario.Source.Own != nil:
		a.Shared = Shared{content: a.browser.NewBlob(text), revision: a.nextRevision(), storeKey: storeKey}
	}
	a.show(document)
	return true
}

func (a *App) show(document link.Document) {
	a.GoTo(PlaygroundPage)
	a.stop(Empty) // the old result must not pass for this link's
	a.Notice, a.Dialog = "", Dialog{}
	a.adopt(document)
	a.Rerun()
	a.Run.expected = document.Fingerprint
}

// UseShared goes back to the data that came in a link.
func (a *App) UseShared() {
	a.Source = FromShared
	a.Rerun()
}

// fileHeadBytes is enough of a file to tell a scenario from a table.
const fileHeadBytes = 64

// OpenFile takes a chosen or dropped file: a scenario file, or else a table.
func (a *App) OpenFile(name string, content protocol.Blob) {
	a.browser.ReadBlob(content, fileHeadBytes, func(head []byte, err error) {
		// The worker meets the same error in a table, and reports it.
		if err != nil || !link.IsFile(head) {
			a.attach(&Attachment{Name: name, Content: content})
			return
		}
		key := a.newStoreKey()
		a.openScenarioFile(content, key, func() { a.storeBlob(key, content) })
	})
}

func (a *App) openScenarioFile(content protocol.Blob, storeKey string, opened func()) {
	// One byte more than fits lets the decoder refuse an oversized file.
	a.browser.ReadBlob(content, link.MaxBytes+1, func(text []byte, err error) {
		if err != nil {
			a.Notice = view.Sentence(err.Error())
		} else if a.open(text, storeKey) {
			opened()
		}
	})
}
