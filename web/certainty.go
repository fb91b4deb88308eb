package web

import (
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

const arrowsPerPage = 15

// Certainty shows the posterior probability and the bootstrap share of each arrow.
type Certainty struct {
	App *state.App

	evidence []view.Evidence
	from     int
}

// Compute is called by vugu before each build.
func (c *Certainty) Compute() { c.evidence = c.App.Run.Report.Evidence(c.App.Bootstrap.Tally) }

func (c *Certainty) page() view.Paging { return view.PageOf(c.from, arrowsPerPage, len(c.evidence)) }

func (c *Certainty) turn(from int) { c.from = from }

func (c *Certainty) hasPosterior() bool {
	search := c.App.Run.Report.Result.Search
	return search != nil && len(search.Probabilities) > 0
}

func (c *Certainty) hasBootstrap() bool { return c.App.Bootstrap.Tally != nil }

func (c *Certainty) progress() protocol.Progress {
	return protocol.Progress{Stage: "Resampling", Done: c.App.Bootstrap.Done}
}

func (c *Certainty) searchNote() string {
	if c.App.Run.Provisional {
		return "This is a first model. Its probabilities follow when the search ends."
	}
	if !c.hasPosterior() {
		return "This method gives one answer and no probabilities. Run a bootstrap to see how stable it is, or switch to best fit."
	}
	search := c.App.Run.Report.Result.Search
	note := "This is the best model that the search found; it is not proven to be the best of all. "
	if search.Optimal {
		note = "The search was exhaustive: this model is the proven optimum. "
	}
	if search.ExactProbabilities {
		return note + "Each probability is an exact sum over all causal orders."
	}
	return note + "The probabilities come from a seeded sample of causal orders."
}

func (c *Certainty) headings() (headings []string) {
	if c.hasPosterior() {
		headings = append(headings, "Probability", "of the reverse")
	}
	if c.hasBootstrap() {
		headings = append(headings, "Found in resamples", "found reversed")
	}
	return headings
}

func (c *Certainty) shares(e view.Evidence) (shares []float64) {
	if c.hasPosterior() {
		shares = append(shares, e.Posterior.Forward, e.Posterior.Backward)
	}
	if c.hasBootstrap() {
		shares = append(shares, e.Bootstrap.Forward, e.Bootstrap.Backward)
	}
	return shares
}
