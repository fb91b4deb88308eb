package state

import (
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// refreshComparison runs every method on the data on screen, once for each result.
func (a *App) refreshComparison() {
	if c := a.Run.Comparison; c != nil && c.Report == a.Run.Report {
		return
	}
	comparison := view.NewComparison(a.Run.Report, result.Methods())
	a.Run.Comparison = comparison
	for _, method := range result.Methods() {
		a.submit("compare "+string(method), protocol.Request{Rival: method}, func(reply protocol.Reply) {
			if reply.Rival != nil || reply.Failure != nil {
				comparison.Take(method, reply)
			}
		})
	}
}
