package view

import (
	"slices"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// MethodName is a method as the page calls it.
func MethodName(method result.Method) string {
	switch method {
	case result.Paper:
		return "Paper’s method"
	case result.BestFit:
		return "Best fit"
	}
	return strings.ToUpper(string(method))
}

// Comparison sets the graphs of several methods on one dataset side by side.
type Comparison struct {
	Report *Report

	entries []Entry
	drawn   []Entry
	focus   string // that drawn was made for
}

// Entry is one graph of a Comparison.
type Entry struct {
	Title string
	// Note sums up the graph, or says why there is none.
	Note  string
	Graph *Graph

	arrows  []Arrow
	settled bool // it has arrows, perhaps none
}

// NewComparison returns a comparison that awaits each method's reply.
func NewComparison(report *Report, methods []result.Method) *Comparison {
	c := &Comparison{Report: report}
	for _, method := range methods {
		c.entries = append(c.entries, Entry{Title: MethodName(method), Note: "Working…"})
	}
	if report.Generated != nil {
		truth := report.pictures[1]
		entry := Entry{Title: truth.Title, Note: Plural(len(truth.Arrows), "arrow", "arrows"), settled: true}
		for _, arrow := range truth.Arrows {
			entry.arrows = append(entry.arrows, Arrow{From: arrow.From, To: arrow.To})
		}
		c.entries = append(c.entries, entry)
	}
	return c
}

// Take records a method's graph, or its failure.
func (c *Comparison) Take(method result.Method, reply protocol.Reply) {
	entry := &c.entries[slices.IndexFunc(c.entries, func(e Entry) bool { return e.Title == MethodName(method) })]
	switch {
	case reply.Failure != nil:
		entry.Note = Sentence(reply.Failure.Message)
	case reply.Rival.Comparison != nil && c.Report.Generated != nil: // an exercise may hide the truth
		entry.arrows, entry.Note = comparedPictures(*reply.Rival.Comparison)[0].Arrows, verdictOf(*reply.Rival.Comparison).Text
	default:
		entry.arrows, entry.Note = ArrowsOf(reply.Rival.Edges), linksOf(reply.Rival.Edges)
	}
	entry.settled, c.drawn = reply.Failure == nil, nil
}

// Entries returns the graphs so far, in one layout, limited to a focus as in Report.Graphs.
func (c *Comparison) Entries(focus string) []Entry {
	if c.drawn != nil && c.focus == focus {
		return c.drawn
	}
	pictures := make([]Picture, len(c.entries))
	for i, entry := range c.entries {
		pictures[i] = Picture{entry.Title, entry.arrows}
	}
	c.drawn, c.focus = slices.Clone(c.entries), focus
	for i, graph := range c.Report.Draw(neighbourhood(c.Report.Result.Order, focus, pictures), pictures...) {
		if c.drawn[i].settled {
			c.drawn[i].Graph = &graph
		}
	}
	return c.drawn
}
