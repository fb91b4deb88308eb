// Package state is the page's state and every change that a visitor can make
// to it. It is plain Go: the browser is behind the Browser interface.
//
// Data flows one way. An edit changes the scenario, a worker turns the scenario
// into an outcome, and the components draw that.
package state

import (
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Browser is what the page needs of the browser.
type Browser interface {
	protocol.Host
	NewBlob(content []byte) protocol.Blob
	OnText(id string, edited func(text string))
	ShowText(id, text string)
	SelectLine(id string, line int)
	Focus(id string)
}

// App is the whole page.
type App struct {
	// Example and Own are the two sources of data. The one not in use keeps its
	// settings, so that switching loses nothing.
	Example  Example
	Own      Own
	UsingOwn bool

	Run    Run
	Tables Tables

	browser Browser
	runner  *protocol.Runner
}

// New returns the page as it opens, with Example 1 on its way.
func New(browser Browser) *App {
	a := &App{browser: browser, runner: protocol.NewRunner(browser)}
	a.Example.adopt(*scenario.Default().Source.Generator)
	browser.OnText(DataBoxID, a.EditData)
	a.Rerun()
	return a
}

// Scenario returns what the visitor has asked for.
func (a *App) Scenario() scenario.Scenario {
	s := scenario.Default()
	if a.UsingOwn {
		s.Source = scenario.Source{File: &scenario.File{}}
	} else {
		s.Source = scenario.Source{Generator: new(a.Example.Generator)}
	}
	return s
}

// Drawn fills in what the redrawn components leave to the browser.
func (a *App) Drawn() { a.browser.ShowText(DataBoxID, a.Own.Text) }

// submit sends a request about the current scenario to the worker.
func (a *App) submit(topic string, request protocol.Request, receive func(protocol.Reply)) {
	request.Scenario, request.FileID = a.Scenario(), a.Own.revision
	a.runner.Submit(protocol.Job{Topic: topic, Request: request, File: a.Own.content, Receive: receive})
}
