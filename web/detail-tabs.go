package web

import (
	"strconv"

	"github.com/vugu/vugu"

	"github.com/bexsam/bexsam-playground/web/internal/state"
)

type detailTab struct {
	id    state.Tab
	label string
}

var detailTabs = []detailTab{
	{state.RulesTab, "Rules"},
	{state.StepsTab, "Steps"},
	{state.CertaintyTab, "Certainty"},
	{state.ChecksTab, "Checks"},
	{state.WhatIfTab, "What if"},
	{state.CompareTab, "Compare"},
}

// DetailTabs holds the detail of a result.
type DetailTabs struct{ App *state.App }

func (c *DetailTabs) is(tab state.Tab) bool { return c.App.Display.Tab == tab }

func (c *DetailTabs) label(tab detailTab) string {
	if failed := c.App.Run.Report.FailedChecks(); tab.id == state.ChecksTab && failed > 0 {
		return tab.label + " (" + strconv.Itoa(failed) + " failed)"
	}
	return tab.label
}

// tabIndex makes the list one stop for the Tab key; the arrow keys move within it.
func (c *DetailTabs) tabIndex(tab state.Tab) int {
	if c.is(tab) {
		return 0
	}
	return -1
}

func (c *DetailTabs) key(event vugu.DOMEvent, position int) {
	switch event.PropString("key") {
	case "ArrowRight":
		position++
	case "ArrowLeft":
		position--
	case "Home":
		position = 0
	case "End":
		position = -1
	default:
		return
	}
	event.PreventDefault()
	c.App.MoveToTab(detailTabs[(position+len(detailTabs))%len(detailTabs)].id)
}
