package view

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

const foundTitle = "Found in the data"

// Report is an Outcome laid out for display.
type Report struct {
	*protocol.Outcome
	Namer
	Order   []Name
	Summary string
	// Unsettled lists the variables whose place in the order is not a finding.
	Unsettled []string
	// Verdict is nil unless the truth is known.
	Verdict *Verdict

	pictures []Picture
	graphs   []Graph
	focus    string // that graphs were drawn for
	cards    []*Card
}

// NewReport lays out an outcome.
func NewReport(outcome *protocol.Outcome) *Report {
	found := outcome.Result
	namer := Namer(found.Order)
	report := &Report{
		Outcome:  outcome,
		Namer:    namer,
		Order:    namer.Names(found.Order),
		Summary:  summaryOf(found),
		pictures: []Picture{{foundTitle, ArrowsOf(found.Edges)}},
		cards:    make([]*Card, len(found.Order)),
	}
	for _, warning := range found.Warnings {
		if warning.Code == result.UnknownDirection || warning.Code == result.Tie {
			report.Unsettled = append(report.Unsettled, warning.Variables...)
		}
	}
	if outcome.Generated != nil {
		report.pictures = comparedPictures(outcome.Generated.Comparison)
		report.Verdict = verdictOf(outcome.Generated.Comparison)
	}
	return report
}

func summaryOf(found *result.Result) string {
	return linksOf(found.Edges) + " among " + Plural(len(found.Order), "variable", "variables") + ", from " + Plural(found.Rows, "row", "rows")
}

func linksOf(edges []result.Edge) string {
	directed, open := splitOpen(edges)
	arrows, unknown := Plural(len(directed), "arrow", "arrows"), Plural(len(open), "link", "links")+" of unknown direction"
	switch {
	case len(open) == 0:
		return arrows
	case len(directed) == 0:
		return unknown
	}
	return arrows + " and " + unknown
}

// Graphs returns the estimate, and then the truth if it is known. Unless focus
// is "", they show only that variable and its neighbours.
func (r *Report) Graphs(focus string) []Graph {
	if r.graphs != nil && r.focus == focus {
		return r.graphs
	}
	r.graphs, r.focus = r.Draw(neighbourhood(r.Result.Order, focus, r.pictures), r.pictures...), focus
	return r.graphs
}

// neighbourhood returns the variables that any picture joins to focus, and
// focus itself; or all of them if it is "".
func neighbourhood(order []string, focus string, pictures []Picture) []string {
	if focus == "" {
		return order
	}
	near := map[string]bool{focus: true}
	for _, picture := range pictures {
		for _, arrow := range picture.Arrows {
			if arrow.From == focus || arrow.To == focus {
				near[arrow.From], near[arrow.To] = true, true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(order), func(name string) bool { return !near[name] })
}

// Card returns the card at a position of the order. Cards are made when first
// shown, because finding a formula takes a moment and there may be over a hundred.
func (r *Report) Card(position int) *Card {
	if r.cards[position] == nil {
		r.cards[position] = new(r.card(r.Result.Variables[position]))
	}
	return r.cards[position]
}

// FailedChecks counts the checks that failed.
func (r *Report) FailedChecks() int {
	failed := 0
	for _, check := range r.Result.Checks {
		if check.Verdict == result.Failed {
			failed++
		}
	}
	return failed
}

// Announcement is the result as a screen reader should hear it.
func (r *Report) Announcement() string {
	return "Found " + r.Summary + ". The order is " + explain.List(r.Result.Order) + "."
}

// MatchesTruth reports whether the true model is known, and was found.
func (r *Report) MatchesTruth() bool { return r.Verdict != nil && r.Verdict.Exact }
