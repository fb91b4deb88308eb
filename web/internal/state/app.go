// Package state is the page's state and every change that a visitor can make
// to it. It is plain Go: the browser is behind the Browser interface.
//
// Data flows one way. An edit changes the scenario, a worker turns the scenario
// into an outcome, and the components draw that.
package state

import (
	"strconv"

	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Browser is what the page needs of the browser.
type Browser interface {
	protocol.Host
	Workers() int
	NewBlob(content []byte) protocol.Blob
	Download(name string, content protocol.Blob)
	OnFile(opened func(name string, content protocol.Blob))
	OnText(id string, limit int, edited func(text string), overflowed func(protocol.Blob))
	ShowText(id, text string)
	SelectLine(id string, line int)
	Focus(id string)
	KeepDrawingsCentred()
}

// Source is where the data on screen comes from.
type Source int

// The sources.
const (
	FromGenerator Source = iota
	FromStudy
	FromOwn
	sourceCount
)

// App is the whole page.
type App struct {
	// The sources not in use keep their settings, so that switching loses nothing.
	Source   Source
	Example  Example
	Study    scenario.Study
	Own      Own
	Editor   ColumnEditor
	Form     KnowledgeForm
	analyses [sourceCount]Analysis

	Run       Run
	Bootstrap Bootstrap
	Display   Display
	Tables    Tables

	browser Browser
	runner  *protocol.Runner
}

// New returns the page as it opens, with Example 1 on its way.
func New(browser Browser) *App {
	a := &App{browser: browser, runner: protocol.NewRunner(browser)}
	for source := range sourceCount {
		a.resetAnalysis(source)
	}
	a.Display.Tab = RulesTab
	a.Bootstrap = Bootstrap{Resamples: numberOf(defaultResamples), Seed: numberOf(1)}
	a.Own.Seed, a.Own.SeedField = 1, numberOf(1)
	a.Example.adopt(*scenario.Default().Source.Generator)
	browser.OnText(DataBoxID, maxBoxLength, a.EditData, a.overflowData)
	browser.OnFile(a.OpenFile)
	a.Rerun()
	return a
}

// Scenario returns what the visitor has asked for. Their own data is not in it:
// only the worker reads that.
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

// Drawn fills in what the redrawn components leave to the browser.
func (a *App) Drawn() { a.browser.ShowText(DataBoxID, a.Own.Text) }

// about makes a request concern the current scenario.
func (a *App) about(request protocol.Request) protocol.Request {
	request.Scenario = a.Scenario()
	if a.Source == FromOwn {
		request.File = a.Own.request()
	}
	return request
}

// submit sends a request about the current scenario to the worker.
func (a *App) submit(topic string, request protocol.Request, receive func(protocol.Reply)) {
	a.runner.Submit(protocol.Job{Topic: topic, Request: a.about(request), File: a.Own.content, Receive: receive})
}

func numberedID(kind string, number int) string { return kind + "-" + strconv.Itoa(number) }
