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
	directed, open := splitOpen(found.Edges)
	links := Plural(len(directed), "arrow", "arrows")
	if len(open) > 0 {
		unknown := Plural(len(open), "link", "links") + " of unknown direction"
		if links += " and " + unknown; len(directed) == 0 {
			links = unknown
		}
	}
	return links + " among " + Plural(len(found.Order), "variable", "variables") + ", from " + Plural(found.Rows, "row", "rows")
}

// Graphs returns the estimate, and then the truth if it is known. Unless focus
// is "", they show only that variable and its neighbours.
func (r *Report) Graphs(focus string) []Graph {
	if r.graphs != nil && r.focus == focus {
		return r.graphs
	}
	shown := r.Result.Order
	if focus != "" {
		shown = slices.DeleteFunc(slices.Clone(shown), func(name string) bool { return name != focus && !r.adjacent(name, focus) })
	}
	r.graphs, r.focus = r.Draw(shown, r.pictures...), focus
	return r.graphs
}

func (r *Report) adjacent(a, b string) bool {
	return slices.ContainsFunc(r.pictures, func(picture Picture) bool {
		return slices.ContainsFunc(picture.Arrows, func(arrow Arrow) bool {
			return arrow.From == a && arrow.To == b || arrow.From == b && arrow.To == a
		})
	})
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
