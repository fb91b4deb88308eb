package web

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

const runAgainID = "run-again"

// ResultPanel shows the result, or why there is none.
type ResultPanel struct{ App *state.App }

// methods offers the playground's own two, and a baseline if a link chose one.
func (c *ResultPanel) methods() []result.Method {
	methods := []result.Method{result.Paper, result.BestFit}
	if chosen := c.App.Analysis().Method; !slices.Contains(methods, chosen) {
		methods = append(methods, chosen)
	}
	return methods
}

// notice stands in for a result.
type notice struct {
	title, text string
	retry       bool
}

func (c *ResultPanel) working() bool { return c.App.Run.Phase == state.Working }

func (c *ResultPanel) summary() string {
	if c.App.Run.Report == nil {
		return ""
	}
	return c.App.Run.Report.Summary
}

func (c *ResultPanel) cancel() {
	c.App.Cancel()
	c.App.MoveFocus(runAgainID)
}

func noticeOf(run state.Run) notice {
	switch run.Phase {
	case state.Empty:
		return notice{title: "No data yet", text: "Paste a table into the box, or pick an example. The result appears here as you type."}
	case state.Cancelled:
		return notice{"Cancelled", "The run was stopped. Change the data, or start it again.", true}
	case state.Failed:
		return failureNotice(run.Failure)
	default:
		return notice{title: "Working", text: "The causal order and the truth tables will appear here."}
	}
}

func failureNotice(failure protocol.Failure) notice {
	text := view.Sentence(failure.Message)
	switch failure.Kind {
	case protocol.TooLarge:
		return notice{title: "This is too large", text: text}
	case protocol.TooManyForMethod:
		return notice{title: "This is too large for the paper’s method", text: text + " Best fit takes up to 128 variables."}
	case protocol.BadKnowledge:
		return notice{title: "What you know cannot all be true", text: text + " Remove one of the statements."}
	case protocol.WorkerDied:
		return notice{"The run was interrupted", text, true}
	default:
		return notice{title: "The data needs a fix", text: text}
	}
}

func (c *ResultPanel) announcement() string {
	switch c.App.Run.Phase {
	case state.Solved:
		return c.App.Run.Report.Announcement()
	case state.Working:
		return ""
	default:
		return noticeOf(c.App.Run).title
	}
}
