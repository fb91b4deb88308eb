package state

import (
	"slices"

	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// Tab is a kind of detail under the graph.
type Tab string

// The tabs.
const (
	RulesTab     Tab = "rules"
	StepsTab     Tab = "steps"
	WhatIfTab    Tab = "what-if"
	CompareTab   Tab = "compare"
	CertaintyTab Tab = "certainty"
	ChecksTab    Tab = "checks"
)

var tabs = []Tab{RulesTab, StepsTab, CertaintyTab, ChecksTab, WhatIfTab, CompareTab}

// TabID returns the id of a tab's button.
func TabID(tab Tab) string { return "tab-" + string(tab) }

// Display is the way the result is being looked at. It never changes the result.
type Display struct {
	Tab Tab
	// Focus, if it names a variable, limits the graph to it and its neighbours.
	Focus string
	Zoom  view.Zoom
	// Printing is true while the browser prints.
	Printing bool
}

// Printing reports whether the printed report is to be drawn.
func (a *App) Printing() bool {
	return a.Display.Printing && a.Page == PlaygroundPage && a.Run.Report != nil
}

// MoveFocus gives the keyboard focus to the element id, once it is drawn.
func (a *App) MoveFocus(id string) { a.browser.Focus(id) }

// MoveToTab shows a tab and gives it the keyboard focus.
func (a *App) MoveToTab(tab Tab) {
	a.Display.Tab = tab
	a.browser.Focus(TabID(tab))
}

// refreshTab runs after every redraw, so a tab must remember what it has asked for.
func (a *App) refreshTab() {
	if a.Run.Phase != Solved {
		return
	}
	switch a.Display.Tab {
	case StepsTab:
		a.refreshSteps()
	case WhatIfTab:
		a.refreshWhatIf()
	case CompareTab:
		a.refreshComparison()
	}
}

// Focused returns the variable that the graph is limited to, or "".
func (a *App) Focused() string {
	if !slices.Contains(a.Run.Report.Result.Order, a.Display.Focus) {
		return ""
	}
	return a.Display.Focus
}

// FocusOn limits the graph to a variable's neighbours, or with "" shows it all.
func (a *App) FocusOn(variable string) { a.Display.Focus, a.Display.Zoom = variable, view.Legible }

// SetZoom changes the scale of the graph.
func (a *App) SetZoom(zoom view.Zoom) {
	a.browser.KeepDrawingsCentred()
	a.Display.Zoom = zoom
}
