package state

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/knowledge"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// KnowledgeFormID is the id of the first control of the form for a new claim.
const KnowledgeFormID = "claim-subject"

// KnowledgeForm is the claim being written.
type KnowledgeForm struct {
	Open  bool
	Claim view.Claim
}

// Claims returns what the visitor has said they know.
func (a *App) Claims() []view.Claim { return view.ClaimsOf(a.Analysis().Knowledge) }

// Draft returns the claim being written, with its names taken from the data.
func (a *App) Draft() view.Claim {
	claim, names := a.Form.Claim, a.Variables()
	if len(names) == 0 {
		return claim
	}
	if !slices.Contains(names, claim.Subject) {
		claim.Subject = names[0]
	}
	if !slices.Contains(names, claim.Object) || claim.Object == claim.Subject {
		claim.Object = names[(slices.Index(names, claim.Subject)+1)%len(names)]
	}
	claim.Tier = min(claim.Tier, len(a.Analysis().Knowledge.Tiers))
	return claim
}

// AddClaim adds to the background knowledge. A contradiction is let in, so that
// the engine names it and the visitor chooses which side of it to remove.
func (a *App) AddClaim(claim view.Claim) {
	if claims := a.Claims(); !slices.ContainsFunc(claims, claim.Same) {
		a.Analysis().Knowledge = view.KnowledgeOf(append(claims, claim))
		a.Form.Open = true
		a.Rerun()
	}
}

// RemoveClaim takes a claim back.
func (a *App) RemoveClaim(claim view.Claim) {
	a.dropClaims(claim.Same)
	a.browser.Focus(KnowledgeFormID)
	a.Rerun()
}

// dropStaleClaims removes the claims about variables that have left the data,
// and reports whether there were any.
func (a *App) dropStaleClaims() bool {
	names := a.Variables()
	return a.dropClaims(func(c view.Claim) bool {
		return !slices.Contains(names, c.Subject) || c.Verb != view.ComesIn && !slices.Contains(names, c.Object)
	})
}

func (a *App) dropClaims(unwanted func(view.Claim) bool) (dropped bool) {
	claims := a.Claims()
	kept := slices.DeleteFunc(slices.Clone(claims), unwanted)
	a.Analysis().Knowledge = view.KnowledgeOf(kept)
	return len(kept) != len(claims)
}

// PutIQFirst gives the college example the one assumption under which the
// paper's method returns the published order.
func (a *App) PutIQFirst() {
	a.Source, a.Study, a.Form.Open = FromStudy, scenario.College, true
	*a.Analysis() = Analysis{Method: result.Paper, Knowledge: knowledge.Knowledge{Tiers: [][]string{{"IQ"}}}}
	a.Rerun()
}
