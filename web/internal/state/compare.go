package state

import (
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// comparedMethods run one after another, in this order.
var comparedMethods = []result.Method{result.Paper, result.BestFit, result.PC, result.CPC, result.GES}

// refreshComparison runs every method on the data on screen, once for each result.
func (a *App) refreshComparison() {
	if c := a.Run.Comparison; c != nil && c.Report == a.Run.Report {
		return
	}
	comparison := view.NewComparison(a.Run.Report, comparedMethods)
	a.Run.Comparison = comparison
	for _, method := range comparedMethods {
		a.submit("compare "+string(method), protocol.Request{Rival: method}, func(reply protocol.Reply) {
			if reply.Rival != nil || reply.Failure != nil {
				comparison.Take(method, reply)
			}
		})
	}
}
