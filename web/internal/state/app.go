// Package state is the page's state and every change that a visitor can make
// to it. It is plain Go: the browser is behind the Browser interface.
//
// Data flows one way. An edit changes the scenario, a worker turns the scenario
// into an outcome, and the components draw that.
package state

import (
	"strconv"
	"time"

	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Source is where the data on screen comes from. The values are stored in browsers.
type Source string

// The sources.
const (
	FromGenerator Source = "generator"
	FromStudy     Source = "study"
	FromOwn       Source = "own"
	// FromShared is someone's own data that came in a link or a scenario file.
	FromShared Source = "shared"
)

// App is the whole page.
type App struct {
	Page Page
	// Lesson is nil unless Page is ExercisePage.
	Lesson  *Lesson
	Author  Author
	Marking Marking
	Lab     Lab

	// The sources not in use keep their settings, so that switching loses nothing.
	Source   Source
	Example  Example
	Study    scenario.Study
	Own      Own
	Shared   Shared
	Editor   ColumnEditor
	Form     KnowledgeForm
	analyses map[Source]*Analysis

	Run       Run
	Bootstrap Bootstrap
	Display   Display
	Tables    Tables
	Steps     Steps
	WhatIf    WhatIf
	Dialog    Dialog
	// Notice is a message about something that did not work, until it is dismissed.
	Notice string
	// InExercise is true of the workbench beside an exercise, whose data cannot be replaced.
	InExercise bool
	// Embedded is true inside another site's page, where nothing is stored.
	Embedded bool

	hideTruth   bool
	address     address
	keeper      keeper
	syncPending bool
	revisions   int // numbers the contents given to the worker
	browser     Browser
	runner      *protocol.Runner
}

// newBench returns a playground that knows nothing of the address or the storage.
func newBench(browser Browser) *App {
	a := &App{browser: browser, runner: protocol.NewRunner(browser)}
	a.Own = newOwn()
	a.analyses = map[Source]*Analysis{}
	for _, source := range []Source{FromGenerator, FromStudy, FromOwn, FromShared} {
		a.resetAnalysis(source)
	}
	a.adopt(defaultDocument())
	return a
}

// New returns the page as it opens: on its link, or else on Example 1.
func New(browser Browser) *App {
	a := newBench(browser)
	a.Embedded = browser.Embedded()
	a.Author.Draft = savedDraft{}.exercise()
	a.Marking.runner = protocol.NewRunner(browser)

	browser.OnText(AnswersBoxID, maxBoxLength, a.EditAnswers, a.overflowAnswers)
	browser.OnText(DataBoxID, maxBoxLength, a.EditData, a.overflowData)
	browser.OnText(ModelBoxID, model.MaxTextBytes, a.EditModelText, a.overflowModel)
	browser.OnFile(a.OpenFile)
	browser.OnFragment(a.followAddress)
	browser.OnLeave(a.save)
	browser.OnPrint(func(printing bool) { a.Display.Printing = printing })

	if resumed := a.restore(); !resumed {
		a.markAddress("")
		a.followAddress()
	}
	if a.Run.Phase == Empty {
		a.Rerun()
	}
	return a
}

// Scenario returns what the visitor has asked for. Own and shared data are not
// in it: they reach the worker as a file.
func (a *App) Scenario() scenario.Scenario {
	s := scenario.Scenario{Method: a.Analysis().Method, Knowledge: a.Analysis().Knowledge}
	switch a.Source {
	case FromGenerator:
		s.Source = scenario.Source{Generator: new(a.Example.Generator)}
	case FromStudy:
		s.Source = scenario.Source{Study: a.Study}
	}
	return s
}

// syncDelay keeps the address and the storage out of the way of a moving slider.
const syncDelay = 150 * time.Millisecond

// Drawn does what follows from a redraw but is outside the components' tree.
func (a *App) Drawn() {
	a.browser.ShowText(DataBoxID, a.Own.Text)
	a.browser.ShowText(AnswersBoxID, a.Marking.Text)
	a.browser.ShowText(ModelBoxID, a.Example.Draft.Text)
	a.refreshTab()
	if a.Lesson != nil && a.Lesson.Bench != nil {
		a.Lesson.Bench.refreshTab()
	}
	if !a.syncPending {
		a.syncPending = true
		a.browser.Quietly(syncDelay, func() {
			a.syncPending = false
			a.syncAddress()
			a.save()
		})
	}
}

// about makes a request concern the current scenario.
func (a *App) about(request protocol.Request) protocol.Request {
	request.Scenario = a.Scenario()
	switch a.Source {
	case FromOwn:
		request.File = a.Own.request()
	case FromShared:
		request.File = &protocol.File{ID: a.Shared.revision, IsLink: true}
	}
	return request
}

// file returns the content that goes with a request about the current scenario.
func (a *App) file() protocol.Blob {
	if a.Source == FromShared {
		return a.Shared.content
	}
	return a.Own.content
}

// submit sends a request about the current scenario to the worker.
func (a *App) submit(topic string, request protocol.Request, receive func(protocol.Reply)) {
	a.runner.Submit(protocol.Job{Topic: topic, Request: a.about(request), File: a.file(), Receive: receive})
}

func (a *App) nextRevision() int {
	a.revisions++
	return a.revisions
}

func numberedID(kind string, number int) string { return kind + "-" + strconv.Itoa(number) }
