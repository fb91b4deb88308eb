package view

import (
	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Report is an Outcome laid out for display.
type Report struct {
	*protocol.Outcome
	Namer
	Order   []Name
	Summary string
	// Pictures holds the estimate, and then the truth if it is known.
	Pictures []Graph
	// Verdict is nil unless the truth is known.
	Verdict *Verdict

	cards []*Card
}

// NewReport lays out an outcome.
func NewReport(outcome *protocol.Outcome) *Report {
	found := outcome.Result
	namer := Namer(found.Order)
	report := &Report{
		Outcome: outcome,
		Namer:   namer,
		Order:   namer.Names(found.Order),
		Summary: Plural(len(found.Edges), "arrow", "arrows") + " among " + Plural(len(found.Order), "variable", "variables") + ", from " + Plural(found.Rows, "row", "rows"),
		cards:   make([]*Card, len(found.Order)),
	}
	if outcome.Generated == nil {
		report.Pictures = namer.Graphs(Picture{"Found in the data", arrowsOf(found.Edges, Mark{})})
	} else {
		report.Pictures = namer.Graphs(comparedPictures(outcome.Generated.Comparison)...)
		report.Verdict = verdictOf(outcome.Generated.Comparison)
	}
	return report
}

// Card returns the card at a position of the order. Cards are made when first
// shown, because finding a formula takes a moment and there may be over a hundred.
func (r *Report) Card(position int) *Card {
	if r.cards[position] == nil {
		r.cards[position] = new(r.card(r.Result.Variables[position], r.Generated))
	}
	return r.cards[position]
}

// Announcement is the result as a screen reader should hear it.
func (r *Report) Announcement() string {
	return "Found " + r.Summary + ". The order is " + explain.List(r.Result.Order) + "."
}
