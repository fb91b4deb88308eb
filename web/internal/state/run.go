package state

import (
	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// Phase is how far the current scenario has come.
type Phase int

// The phases.
const (
	Empty Phase = iota
	Working
	Solved
	Failed
	Cancelled
)

const refining = "A first model is shown. Refining it"

// Run is the fate of the current scenario.
type Run struct {
	Phase    Phase
	Progress protocol.Progress
	Failure  protocol.Failure
	// Report is the last result. It stays while Working, so that the page does
	// not flicker, and is nil in every other phase but Solved.
	Report *view.Report
	// Provisional is true while Report is a first model of the current scenario.
	Provisional bool
	// Dissent is nil unless the other method has been found to disagree.
	Dissent *view.Dissent
	// Comparison is nil until the Compare tab is opened, and stays as Report does.
	Comparison *view.Comparison

	// expected is the fingerprint in the link that this very scenario came from.
	expected    string
	cancelDelay func()
}

// Rerun computes the current scenario, cancelling any older one.
func (a *App) Rerun() {
	if a.Source == FromOwn {
		if !a.Own.HasData() {
			a.stop(Empty)
			return
		}
		if err := input.CheckSize(int64(a.Own.content.Size())); err != nil {
			a.fail(*protocol.FailureOf(err))
			return
		}
	}
	a.beginWork()
	summarised := false
	a.submit("fit", protocol.Request{}, func(reply protocol.Reply) {
		switch {
		case reply.Progress != nil:
			a.Run.Progress = *reply.Progress
			if a.Run.Provisional {
				a.Run.Progress.Stage = refining
			}
		case reply.Provisional != nil:
			a.Run.Provisional, a.Run.Progress.Stage = true, refining
			a.takeOutcome(reply.Provisional)
		case reply.Summary != nil:
			summarised = true
			a.takeSummary(reply.Summary)
		case reply.Failure != nil:
			if a.Source == FromOwn && !summarised {
				a.Own.Summary, a.Own.Sheets = nil, reply.Failure.Sheets
			}
			a.fail(*reply.Failure)
		default:
			a.Run.Phase, a.Run.Provisional = Solved, false
			a.takeOutcome(reply.Outcome)
			a.consultRival()
		}
	})
}

func (a *App) takeOutcome(outcome *protocol.Outcome) {
	if old := a.Run.Report; old == nil || len(old.Order) != len(outcome.Result.Order) {
		a.Display.Zoom = view.Legible
	}
	if a.hideTruth {
		outcome.Generated = nil
	}
	a.Run.Report, a.Run.Dissent = view.NewReport(outcome), nil
	a.Tables.reset(outcome)
}

func (a *App) rerunAfterTyping() {
	a.beginWork()
	a.Run.cancelDelay = a.browser.After(typingPause, a.Rerun)
}

// Cancel stops the work in progress.
func (a *App) Cancel() {
	if a.Run.Phase == Working {
		a.stop(Cancelled)
	}
}

func (a *App) beginWork() {
	old := a.Run
	a.stop(Working)
	a.Run.Report, a.Run.Dissent, a.Run.Comparison = old.Report, old.Dissent, old.Comparison
	a.Run.Progress = protocol.Progress{Stage: "Getting the data ready", Done: protocol.Indeterminate}
}

func (a *App) fail(failure protocol.Failure) {
	a.stop(Failed)
	a.Run.Failure = failure
}

func (a *App) stop(phase Phase) {
	if a.Run.cancelDelay != nil {
		a.Run.cancelDelay()
	}
	a.runner.CancelAll()
	a.Bootstrap.Clear()
	if a.Page == PlaygroundPage {
		a.Dialog = Dialog{} // it was about the old scenario
	}
	a.Run = Run{Phase: phase}
}
